import type { InputFile } from '../../load/index.ts';
import { baseName } from '../../load/input/paths.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { actions, button, note } from '../ui/widgets.ts';

/** Asks only if there are several. Resolves to nothing if the dialog is dismissed. */
export async function chooseFile(title: string, files: InputFile[]): Promise<InputFile | undefined> {
  if (files.length < 2) return files[0];
  return new Promise((resolve) => {
    const dialog = showDialog(title, (close) =>
      files.map((file) => {
        const { path, content } = file;
        const size = content.size === undefined ? '' : ` · ${(content.size / 1e6).toPrecision(3)} MB`;
        const choose = (): void => {
          resolve(file);
          close();
        };
        const words = [el('span', {}, baseName(path)), el('span', { class: 'note' }, path + size)];
        return button(words, choose, { class: 'choice' });
      }),
    );
    dialog.addEventListener('close', () => resolve(undefined));
  });
}

export function askForUrl(open: (url: string) => void): void {
  showDialog('Open from a URL', (close) => {
    const input = el('input', { type: 'text', required: true, inputmode: 'url', 'aria-label': 'URL' });
    input.placeholder = 'https://…/character.vrm';
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      close();
      open(input.value.trim());
    };
    const submit = el('button', { class: 'button primary' }, 'Open');
    return el('form', { onsubmit }, input, note('A model or a zip. Its server must allow CORS.'), actions(submit));
  });
}
