import {
  type Effect,
  type Look,
  type LookName,
  lookNames,
  materialEffects,
  sceneEffects,
  switchablePackages,
} from '@celkit/look';
import { essentialSections } from '../controls/essentials.ts';
import { pickFiles } from '../open/files.ts';
import type { Opener } from '../open/Opener.ts';
import { saveLook } from '../save/look.ts';
import { hasEdits } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { type Choice, selectField, switchField } from '../ui/fields.ts';
import { enabledIf, shownIf } from '../ui/live.ts';
import { actions, button, fold, note, section } from '../ui/widgets.ts';
import { lookLabel } from '../ui/words.ts';

const summaries: Record<string, string> = {
  'toon-diffuse': 'Where light ends and shadow begins',
  ramp: 'The colour of the shadows',
  ambient: 'Sky light and emission',
  'face-sdf': 'Clean face shadows and the nose line',
  specular: 'Highlights on hair, cloth and metal',
  stockings: 'Sheer fabric',
  ssrim: 'A thin rim of light',
  outline: 'Outlines and ink edges',
  'smooth-normals': 'Outlines without gaps',
  'see-through': 'Brows and eyes through the hair',
  lighting: 'Cast shadows and extra lights',
  post: 'Bloom, fog and tone mapping',
};

function packageSwitch(session: Session, name: string): HTMLElement {
  const effects = Object.values<Effect>({ ...materialEffects, ...sceneEffects }).filter((e) => e.package === name);
  return switchField({
    label: name,
    help: summaries[name] ?? effects.map(({ label }) => label).join(', '),
    read: () => !session.work.off.includes(name),
    write: (on) =>
      session.edit({ off: [...session.work.off.filter((other) => other !== name), ...(on ? [] : [name])] }),
  });
}

export function lookPanel(session: Session, opener: Opener): Child {
  // With its values gone, a look that extends nothing would draw nothing but flat colour.
  const base = ({ look } = session.work): Look['extends'] => (look.extends === 'none' ? 'star-rail' : look.extends);
  const resetAll = (): void => {
    session.lookChosen = false;
    session.edit({ look: { version: 1, extends: base() }, off: [] });
  };
  const open = (): void => pickFiles({ multiple: true }, (files) => opener.take(files));
  const packages = (): Child => [
    note('Switch a package off to see what it adds.'),
    el(
      'div',
      { class: 'packages' },
      switchablePackages.map((name) => packageSwitch(session, name)),
    ),
  ];
  const welcome = el(
    'p',
    { class: 'welcome' },
    el('b', {}, 'Drop in your own character:'),
    ' VRM, glTF, FBX or PMX, or its whole folder. Files stay on your device.',
  );
  return [
    shownIf(() => !session.model?.origin, welcome),
    el('div', { class: 'essentials' }, essentialSections(session)),
    section(
      'Your look',
      selectField({
        label: 'Compare with',
        choices: [['', 'Nothing'], ...lookNames.map((name): Choice => [name, lookLabel(name)])],
        read: () => session.compare ?? '',
        write: (name) => session.set({ compare: (name as LookName) || undefined }),
      }),
      note(
        'These controls change the look that you chose under the character. Click any part for all of its controls.',
      ),
      actions(
        button('Save look', () => saveLook(session)),
        button('Open look…', open),
        enabledIf(() => hasEdits(session.work.look) || session.work.off.length, button('Reset all', resetAll)),
      ),
      fold('Effect packages', undefined, packages, () => session.work.off.length > 0),
    ),
  ];
}
