import { roles } from '@celkit/character';
import { type Effect, materialEffects } from '@celkit/look';
import { conventionFolds } from '../controls/conventions.ts';
import { type EffectTarget, effectFold } from '../controls/effects.ts';
import { mapSlotGrid } from '../controls/mapSlots.ts';
import { scopeSelect, selectionOf } from '../controls/scope.ts';
import { showCode } from '../save/code.ts';
import { type Path, valueAt } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { field, selectField } from '../ui/fields.ts';
import { icon } from '../ui/icons.ts';
import { keyed, shownIf } from '../ui/live.ts';
import { actions, button, note, section } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';

/** An effect belongs to the last heading at or before it. */
const headings: Record<string, string> = {
  surface: 'Shading',
  faceShadow: 'Face',
  specular: 'Shine',
  hull: 'Lines',
  seeThrough: 'Layers and shadows',
};

function effectSections(session: Session): Child {
  const target = (): EffectTarget => {
    const { path, settings, plan } = selectionOf(session);
    const parameters = plan?.parameters ?? settings.parameters;
    return { path, techniques: settings.techniques, parameters, drawn: plan?.techniques };
  };
  const sections: HTMLElement[] = [];
  for (const [name, effect] of Object.entries<Effect>(materialEffects)) {
    if (headings[name] || !sections.length) sections.push(section(headings[name] ?? 'Effects'));
    sections[sections.length - 1].append(effectFold(session, target, name, effect));
  }
  return sections;
}

function roleField(session: Session): HTMLElement {
  const path = (): Path => [...selectionOf(session).path, 'role'];
  const corrected = (): string | undefined => valueAt(session.work.look, path()) as string | undefined;
  return selectField({
    label: 'Role',
    choices: roles.map((role) => [role, labelOf(role)]),
    read: () => corrected() ?? selectionOf(session).plan?.part.role ?? '',
    write: (role) => session.editLook(path(), role),
    reset: () => session.editLook(path(), undefined),
    isEdited: () => corrected() !== undefined,
  });
}

export function materialsPanel(session: Session): Child {
  const isMaterial = (): boolean => session.scope.kind === 'material';
  const isEdited = (): boolean => valueAt(session.work.look, selectionOf(session).path) !== undefined;
  return [
    el(
      'div',
      { class: 'scope' },
      keyed(
        () => [session.model?.source],
        () => field({ label: 'Apply to' }, scopeSelect(session)),
      ),
      keyed(
        () => [isMaterial()],
        () => (isMaterial() ? roleField(session) : note('Click a part of the character to edit it alone.')),
      ),
    ),
    effectSections(session),
    section('Maps', mapSlotGrid(session), conventionFolds(session)),
    section(
      'This selection',
      actions(
        button([icon('code'), 'Copy as code'], () => showCode(session)),
        shownIf(
          isEdited,
          button('Reset its edits', () => session.editLook(selectionOf(session).path, undefined)),
        ),
      ),
    ),
  ];
}
