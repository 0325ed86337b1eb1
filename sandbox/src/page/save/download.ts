import type { RgbaImage } from '@celkit/sdf-gen';
import { el } from '../ui/dom.ts';
import { button } from '../ui/widgets.ts';
import { inWorker } from '../worker/inWorker.ts';

export function download(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A canvas would premultiply the alpha, and has a smaller limit of size. */
export async function savePng(name: string, image: RgbaImage): Promise<void> {
  download(name, await inWorker('encodeImage', image));
}

/** Where the page may not write to the clipboard, the text is left selected for the user to copy. */
export function copyButton(source: HTMLTextAreaElement): HTMLButtonElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(source.value);
      element.textContent = 'Copied';
    } catch {
      source.select();
      element.textContent = 'Selected: copy it now';
    }
    setTimeout(() => element.replaceChildren('Copy'), 2500);
  };
  const element = button('Copy', copy, { class: 'button primary' });
  return element;
}
