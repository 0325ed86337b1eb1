import { roleColors } from '@celkit/shading';
import { formatByExtension } from '../../load/input/models.ts';
import type { Opener } from '../open/Opener.ts';
import type { Viewport } from '../stage/Viewport.ts';
import { materialPath, withValue } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import type { Model } from '../state/work.ts';
import { hexOf } from '../ui/color.ts';
import { type Child, el } from '../ui/dom.ts';
import { selectField } from '../ui/fields.ts';
import { keyed, shownIf } from '../ui/live.ts';
import { actions, button, list, note, section } from '../ui/widgets.ts';
import { counted, labelOf } from '../ui/words.ts';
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
      Object.entries(facts).map(([name, text]) => [el('dt', {}, name), el('dd', {}, text || 'Not stated')]),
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

function roleList(session: Session, { prepared }: Model): HTMLElement {
  const rows = prepared.character.materials.map(({ name }, index) => {
    const { role } = prepared.parts[index];
    const swatch = el('i', { style: `background:${hexOf(roleColors[role])}` });
    const select = (): void => session.set({ scope: { kind: 'material', index }, tab: 'materials' });
    return button([swatch, el('span', {}, name), el('span', { class: 'note' }, labelOf(role))], select, {
      class: 'row',
    });
  });
  return section('Roles', note('Choose a material to correct its role.'), el('div', {}, rows));
}

function warningList(session: Session): Child {
  const strays = (): string[] => {
    const { look } = session.work;
    const own = session.model?.source.materials.map(({ name }) => materialPath(look, name)[1]);
    return Object.keys(look.materials ?? {}).filter((name) => !own?.includes(name));
  };
  const forget = (): void =>
    session.edit({
      look: strays().reduce((look, name) => withValue(look, ['materials', name], undefined), session.work.look),
    });
  return (
    session.warnings.length > 0 &&
    section(
      'Warnings',
      list(session.warnings, 'caution'),
      shownIf(() => strays().length, actions(button("Forget other models' materials", forget))),
    )
  );
}

export function modelPanel(session: Session, opener: Opener, viewport: Viewport): Child {
  const withModel = (build: (model: Model) => Child): HTMLElement =>
    keyed(
      () => [session.model],
      () => session.model && build(session.model),
    );
  return [
    withModel((model) => credits(model, opener)),
    keyed(
      () => session.warnings,
      () => warningList(session),
    ),
    withModel((model) => [section('Preparation', list(model.prepared.report)), roleList(session, model)]),
    performanceSection(session, viewport),
  ];
}
