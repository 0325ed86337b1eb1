import { messageOf } from '../../load/errors.ts';
import type { Session } from '../state/Session.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { selectField } from '../ui/fields.ts';
import { enabledIf, refresh } from '../ui/live.ts';
import { actions, button, note, segments } from '../ui/widgets.ts';
import { copyButton, download } from './download.ts';

const languages = [
  ['glsl', 'GLSL'],
  ['wgsl', 'WGSL'],
] as const;
let language: 'glsl' | 'wgsl' = 'glsl';

/** The selected material's shader, standing alone. */
export function showCode({ performer, scope, work }: Session): void {
  if (!performer) return;
  const { prepared } = performer;
  const { materials } = prepared.character;
  const firstOfRole = prepared.parts.findIndex(({ role }) => scope.kind === 'role' && role === scope.role);
  let index = scope.kind === 'material' ? scope.index : Math.max(firstOfRole, 0);
  const text = el('textarea', {
    class: 'code',
    readonly: true,
    wrap: 'off',
    spellcheck: 'false',
    'aria-label': 'Shader',
  });
  const problem = el('p', { class: 'note caution', role: 'alert' });

  let latest = 0;
  const write = async (): Promise<void> => {
    const ticket = ++latest;
    text.value = problem.textContent = '';
    try {
      const { exportShader } = await import('@celkit/shading');
      const code = await exportShader(prepared, index, { look: work.look, off: work.off }, language);
      if (ticket === latest) text.value = code;
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    refresh(dialog);
  };
  const save = (): void => download(`${materials[index].name || 'material'}.${language}`, text.value);
  const dialog = showDialog(
    'Copy as code',
    () => [
      el(
        'div',
        { class: 'pair' },
        selectField({
          label: 'Material',
          choices: materials.map(({ name }, at) => [String(at), name]),
          read: () => String(index),
          write: (value) => {
            index = Number(value);
            write();
          },
        }),
        segments(
          'Language',
          languages,
          () => language,
          (value) => {
            language = value;
            write();
          },
        ),
      ),
      text,
      problem,
      note('Only the effects in use, with their uniform values and the packages to install.'),
      actions([button('Download', save), copyButton(text)].map((element) => enabledIf(() => text.value, element))),
    ],
    true,
  );
  write();
}
