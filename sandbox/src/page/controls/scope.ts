import { type Role, roles } from '@celkit/character';
import { type MaterialSettings, resolveMaterial, resolveScene } from '@celkit/look';
import { type MaterialPlan, planMaterial } from '@celkit/shading';
import { ChangeDetector } from '../stage/ChangeDetector.ts';
import { materialPath, type Path, type Scope } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import { type Choice, selectInput } from '../ui/fields.ts';
import { labelOf } from '../ui/words.ts';

/** What the look says at the chosen scope. */
export interface Selection {
  /** Where in the look its edits go. */
  path: Path;
  settings: MaterialSettings;
  /** For a single material: what is really drawn. */
  plan?: MaterialPlan;
}

export function planOf({ performer, work }: Session, index: number): MaterialPlan | undefined {
  const request = { look: work.look, scene: resolveScene(work.look), off: [], warn: () => {} };
  return performer && planMaterial(performer.prepared, index, request);
}

function select(session: Session): Selection {
  const { scope, work } = session;
  const { look } = work;
  if (scope.kind === 'role') return { path: ['roles', scope.role], settings: resolveMaterial(look, scope.role) };
  const plan = scope.kind === 'material' ? planOf(session, scope.index) : undefined;
  if (!plan) return { path: ['defaults'], settings: resolveMaterial(look) };
  const { name } = plan.material;
  return { path: materialPath(look, name), settings: resolveMaterial(look, plan.part.role, name), plan };
}

// Every control asks at every refresh.
const inputs = new ChangeDetector();
let selection: Selection;

export function selectionOf(session: Session): Selection {
  if (inputs.differs(session.work, session.scope, session.performer)) selection = select(session);
  return selection;
}

function encode(scope: Scope): string {
  return scope.kind === 'all' ? 'all' : scope.kind === 'role' ? scope.role : String(scope.index);
}

function decode(value: string): Scope {
  if (value === 'all') return { kind: 'all' };
  return /^\d/.test(value) ? { kind: 'material', index: Number(value) } : { kind: 'role', role: value as Role };
}

export function scopeSelect(session: Session): HTMLElement {
  const materials = session.model?.source.materials ?? [];
  return selectInput({
    label: 'Apply to',
    choices: [
      ['all', 'All materials'],
      ...materials.map(({ name }, index): Choice => [String(index), name || `Material ${index + 1}`, 'One material']),
      ...roles.map((role): Choice => [role, `${labelOf(role)} role`, 'Every material of a role']),
    ],
    read: () => encode(session.scope),
    write: (value) => session.set({ scope: decode(value) }),
  });
}
