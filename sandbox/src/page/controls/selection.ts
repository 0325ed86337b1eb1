import type { PreparedCharacter } from '@celkit/character';
import { type Look, type MaterialSettings, resolveMaterial } from '@celkit/look';
import type { Path } from '../state/lookEdits.ts';
import { memo } from '../state/memo.ts';
import { type Plan, planOf } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import { partsIn, pathOf, type Scope } from '../state/scope.ts';
import type { Outfit } from '../state/Wardrobe.ts';

/** What the look says at the chosen scope. */
export interface Selection {
  /** Where in the look its edits go. */
  path: Path;
  settings: MaterialSettings;
  /** How each of its parts is really drawn. */
  plans: Plan[];
  /** The first of those, where the scope is a part or a material. */
  plan?: Plan;
}

// Every control asks at every refresh.
const allPlans = memo((outfit: Outfit | undefined, off: readonly string[]): Plan[] => {
  const prepared = outfit?.performer.prepared;
  return outfit && prepared ? prepared.parts.map((_, index) => planOf(prepared, index, outfit.look, off)) : [];
});

export function plansOf({ outfit, work }: Session): Plan[] {
  return allPlans(outfit, work.off);
}

const select = memo((scope: Scope, own: Look, look: Look, all: Plan[], prepared?: PreparedCharacter): Selection => {
  const path = pathOf(scope, own, prepared);
  const plans = prepared ? partsIn(scope, prepared).map((index) => all[index]) : [];
  if (scope.kind === 'role') return { path, plans, settings: resolveMaterial(look, scope.role) };
  const [plan] = plans;
  if (scope.kind === 'all' || !plan) return { path, plans, settings: resolveMaterial(look) };
  return { path, plans, plan, settings: plan.settings };
});

export function selectionOf(session: Session): Selection {
  return select(session.scope, session.work.look, session.look, plansOf(session), session.performer?.prepared);
}
