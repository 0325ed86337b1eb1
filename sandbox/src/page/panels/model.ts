import type { Part } from '@celkit/character';
import { formatByExtension } from '../../load/input/models.ts';
import { gameSection } from '../controls/game.ts';
import { guessSection } from '../controls/guesses.ts';
import { partRows } from '../controls/parts.ts';
import type { Opener } from '../open/Opener.ts';
import type { Viewport } from '../stage/Viewport.ts';
import { type Path, withValue } from '../state/lookEdits.ts';
import { identityOf, strayEntries } from '../state/modelEdits.ts';
import type { Session } from '../state/Session.ts';
import type { Model } from '../state/work.ts';
import { type Child, el } from '../ui/dom.ts';
import { selectField } from '../ui/fields.ts';
import { keyed, shownIf } from '../ui/live.ts';
import { actions, button, list, longText, note, section } from '../ui/widgets.ts';
import { counted } from '../ui/words.ts';
import { performanceSection } from './performance.ts';

function credits({ source, origin }: Model, opener: Opener): HTMLElement {
  const { title, author, licence } = source.credits;
  const size = `${counted(source.mesh.indices.length / 3, 'triangle')}, ${counted(source.skeleton.bones.length, 'bone')}`;
  const facts = { Title: title ?? source.fileName, Author: author, Licence: licence, Size: size };
  const paths = origin?.files.map(({ path }) => path).filter(formatByExtension) ?? [];
  return section(
    'Credits',
    el(
      'dl',
      { class: 'facts' },
      Object.entries(facts).map(([name, text]) => [el('dt', {}, name), el('dd', {}, longText(text || 'Not stated'))]),
    ),
    origin &&
      paths.length > 1 &&
      selectField({
        label: 'Model file',
        choices: paths.map((path) => [path, path]),
        read: () => origin.path,
        write: (path) => opener.open({ ...origin, path }),
      }),
  );
}

function warningList(session: Session): Child {
  const strays = (): Path[] => (session.model ? strayEntries(session.work.look, identityOf(session.model)) : []);
  const forget = (): void =>
    session.edit({ look: strays().reduce((look, path) => withValue(look, path, undefined), session.work.look) });
  return (
    session.warnings.length > 0 &&
    section(
      'Warnings',
      list(session.warnings, 'caution'),
      shownIf(() => strays().length, actions(button('Remove edits for missing parts', forget))),
    )
  );
}

export function modelPanel(session: Session, opener: Opener, viewport: Viewport): Child {
  const parts = (): Part[] => session.model?.prepared.parts ?? [];
  const report = (): string[] => session.model?.prepared.report ?? [];
  return [
    keyed(
      () => [session.model?.source],
      () => session.model && credits(session.model, opener),
    ),
    keyed(
      () => session.warnings,
      () => warningList(session),
    ),
    keyed(
      // Not by the model, which is another after each correction: a switch must keep the focus.
      () => parts().flatMap(({ name, role }) => [name, role]),
      () =>
        section(
          'Parts',
          note('Choose a part to edit it or to correct its role. Its switch hides it.'),
          partRows(session, parts()),
        ),
    ),
    gameSection(session),
    guessSection(session),
    keyed(report, () => section('Preparation', list(report()))),
    performanceSection(session, viewport),
  ];
}
