import { lookMapSlots } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import { baseName } from '../../load/input/paths.ts';
import { assignTexture } from '../controls/mapSlots.ts';
import { scopeSelect } from '../controls/scope.ts';
import type { Session } from '../state/Session.ts';
import type { Texture } from '../state/work.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { field, selectField } from '../ui/fields.ts';
import { actions, button, note } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';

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

export function askForSlot(session: Session, texture: Texture): void {
  const { name } = texture.image;
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  let slot = lookMapSlots.findLast((candidate) => letters.includes(candidate.toLowerCase())) ?? 'base';
  showDialog(`Use ${name}`, (close) => {
    const apply = (): void => {
      close();
      assignTexture(session, slot, texture);
      session.set({ tab: 'materials' });
    };
    return [
      selectField({
        label: 'As map',
        choices: lookMapSlots.map((candidate) => [candidate, labelOf(candidate)]),
        read: () => slot,
        write: (value) => {
          slot = value as typeof slot;
        },
      }),
      field({ label: 'Apply to' }, scopeSelect(session)),
      actions(button('Use it', apply, { class: 'button primary' })),
    ];
  });
}
