import type { PreparedCharacter } from '@celkit/character';
import { type Effect, materialEffects, type ParameterValues, regionalSets, regionNames } from '@celkit/look';
import { conventionFolds } from '../controls/conventions.ts';
import { type EffectTarget, effectFold } from '../controls/effects.ts';
import { mapSlotGrid } from '../controls/mapSlots.ts';
import { roleField, shownBinding } from '../controls/parts.ts';
import type { Region } from '../controls/regions.ts';
import { scopeSelect } from '../controls/scopeSelect.ts';
import { type Selection, selectionOf } from '../controls/selection.ts';
import { showCode } from '../save/code.ts';
import { valueAt } from '../state/lookEdits.ts';
import { memo } from '../state/memo.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { field, switchInput } from '../ui/fields.ts';
import { icon } from '../ui/icons.ts';
import { keyed, shownIf } from '../ui/live.ts';
import { actions, button, note, section } from '../ui/widgets.ts';

/** An effect belongs to the last heading at or before it. */
const headings: Record<string, string> = {
  surface: 'Shading',
  faceShadow: 'Face',
  specular: 'Shine',
  hull: 'Lines',
  seeThrough: 'Layers, fades and shadows',
};

function effectSections(session: Session): Child {
  const targetOf = memo(({ path, settings, plan, plans }: Selection): EffectTarget => {
    const parameters = plan?.parameters ?? settings.parameters;
    const ofRegion = (name: Region): ParameterValues =>
      Object.fromEntries(
        Object.keys(regionalSets).map((set) => [set, { ...parameters[set], ...settings.regions?.[name]?.[set] }]),
      );
    return {
      path,
      techniques: settings.techniques,
      parameters,
      plans,
      regions: plan?.regions.values ?? regionNames.map(ofRegion),
    };
  });
  const target = (): EffectTarget => targetOf(selectionOf(session));
  const sections: HTMLElement[] = [];
  for (const [name, effect] of Object.entries<Effect>(materialEffects)) {
    if (headings[name] || !sections.length) sections.push(section(headings[name] ?? 'Effects'));
    sections[sections.length - 1].append(effectFold(session, target, name, effect));
  }
  return sections;
}

function scopeFields(session: Session): Child {
  const prepared = (): PreparedCharacter | undefined => session.model?.prepared;
  const select = (): Child => {
    const model = prepared();
    return (
      model &&
      field(
        { label: 'Apply to' },
        scopeSelect(
          model,
          () => session.scope,
          (scope) => session.set({ scope }),
        ),
      )
    );
  };
  const ownFields = ({ scope } = session): Child => {
    if (!('name' in scope)) return note('Click a part of the character to edit it alone.');
    const shown = scope.kind === 'part' && field({ label: 'Shown' }, switchInput(shownBinding(session, scope.name)));
    return [roleField(session), shown];
  };
  return [
    keyed(() => prepared()?.parts.map(({ name }) => name) ?? [], select),
    keyed(() => [session.scope], ownFields),
  ];
}

export function materialsPanel(session: Session): Child {
  const isEdited = (): boolean => valueAt(session.work.look, selectionOf(session).path) !== undefined;
  return [
    el('div', { class: 'scope' }, scopeFields(session)),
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
