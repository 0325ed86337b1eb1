import { type Part, roles } from '@celkit/character';
import { roleColors } from '@celkit/shading';
import { entryPath, type Path, valueAt } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { hexOf } from '../ui/color.ts';
import { type Child, el } from '../ui/dom.ts';
import { type Binding, selectField, switchInput } from '../ui/fields.ts';
import { live } from '../ui/live.ts';
import { button } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';
import { selectionOf } from './selection.ts';

const helpers = { eyeShadow: 'Eye shadow', faceMask: 'Face mask' };

/** Whether a part is drawn. The look keeps only what differs from how the part opens. */
export function shownBinding(session: Session, name: string): Binding<boolean> {
  const path = (): Path => [...entryPath(session.work.look, 'parts', name), 'hidden'];
  const stated = (): unknown => valueAt(session.work.look, path());
  const part = (): Part | undefined => session.model?.prepared.parts.find((each) => each.name === name);
  return {
    label: `Show ${name}`,
    read: () => !(stated() ?? part()?.hidden),
    write: (shown) => session.editLook(path(), session.model?.opensHidden.get(name) === !shown ? undefined : !shown),
  };
}

export function roleField(session: Session): HTMLElement {
  const path = (): Path => [...selectionOf(session).path, 'role'];
  const corrected = (): string | undefined => valueAt(session.work.look, path()) as string | undefined;
  const found = (): string => {
    const [first, ...others] = new Set(selectionOf(session).plans.map(({ part }) => part.role));
    return others.length ? '' : (first ?? '');
  };
  return selectField({
    label: 'Role',
    choices: roles.map((role) => [role, labelOf(role)]),
    read: () => corrected() ?? found(),
    write: (role) => session.editLook(path(), role),
    reset: () => session.editLook(path(), undefined),
    isEdited: () => corrected() !== undefined,
  });
}

/** A row for each part, to choose it or to hide it. */
export function partRows(session: Session, parts: readonly Part[]): Child {
  return parts.map(({ name, role, helper }, index) => {
    const words = [
      el('i', { style: `background:${hexOf(roleColors[role])}` }),
      el('span', { class: 'name', title: name }, el('bdi', {}, name || `Part ${index + 1}`)),
      el('span', { class: 'note' }, helper ? helpers[helper] : labelOf(role)),
    ];
    const choose = (): void => session.set({ scope: { kind: 'part', name }, tab: 'materials' });
    const shown = shownBinding(session, name);
    const row = el('div', { class: 'part' }, button(words, choose, { class: 'row' }), switchInput(shown));
    return live(row, () => row.classList.toggle('unseen', !shown.read()));
  });
}
