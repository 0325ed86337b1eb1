import { type CodeTarget, exportCode } from '@celkit/shading';
import { messageOf } from '../../load/errors.ts';
import type { Session } from '../state/Session.ts';
import { partsIn } from '../state/scope.ts';
import { showDialog } from '../ui/dialog.ts';
import { el } from '../ui/dom.ts';
import { selectField } from '../ui/fields.ts';
import { enabledIf, liveText, refresh, when } from '../ui/live.ts';
import { actions, button, note, segments } from '../ui/widgets.ts';
import { copyButton, download } from './download.ts';
import { portableLook } from './portableLook.ts';
import { withSwitches } from './withSwitches.ts';

const targets = [
  ['three', 'three.js'],
  ['webgl1', 'WebGL 1'],
  ['webgl2', 'WebGL 2'],
  ['webgpu', 'WebGPU'],
] as const;
/** Kept for the next time. */
let target: CodeTarget = 'three';

/** The three.js call with the look, or the selected part's shaders standing alone. */
export function showCode(session: Session): void {
  const { performer, scope, work } = session;
  if (!performer) return;
  const { prepared } = performer;
  let [index = 0] = partsIn(scope, prepared).filter((at) => scope.kind === 'part' || !prepared.parts[at].hidden);
  const text = el('textarea', {
    class: 'code',
    readonly: true,
    wrap: 'off',
    spellcheck: 'false',
    'aria-label': 'Code',
  });
  const problem = el('p', { class: 'note caution', role: 'alert' });

  let latest = 0;
  const write = async (): Promise<void> => {
    const ticket = ++latest;
    text.value = problem.textContent = '';
    try {
      const look = target === 'three' ? withSwitches(await portableLook(session), work.off) : session.look;
      if (ticket === latest) text.value = exportCode(prepared, index, { look, off: work.off }, target);
    } catch (error) {
      problem.textContent = messageOf(error);
    }
    refresh(dialog);
  };
  const chooseTarget = (value: CodeTarget): void => {
    target = value;
    write();
  };
  const partField = (): HTMLElement =>
    selectField({
      label: 'Part',
      choices: prepared.parts.map(({ name }, at) => [String(at), name]),
      read: () => String(index),
      write: (value) => {
        index = Number(value);
        write();
      },
    });
  const summary = (): string =>
    target === 'three'
      ? 'Your look on any model in a three.js scene, with your face map and textures inside.'
      : "One part's shaders, with only the effects in use and the values of their uniforms.";
  const save = (): void =>
    download(target === 'three' ? 'look.js' : `${prepared.parts[index].name}.${target}.js`, text.value);
  const dialog = showDialog(
    'Copy as code',
    () => [
      el(
        'div',
        { class: 'code-choices' },
        segments('For', targets, () => target, chooseTarget),
        when(() => target !== 'three', partField),
      ),
      text,
      problem,
      liveText(note(), summary),
      actions([button('Download', save), copyButton(text)].map((element) => enabledIf(() => text.value, element))),
    ],
    true,
  );
  write();
}
