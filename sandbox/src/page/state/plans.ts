import type { PreparedCharacter } from '@celkit/character';
import { type Look, resolveScene } from '@celkit/look';
import { type MaterialPlan, planMaterial } from '@celkit/shading';

export type Plan = MaterialPlan;

/** How a part is really drawn in a look. */
export function planOf(prepared: PreparedCharacter, index: number, look: Look, off: readonly string[] = []): Plan {
  return planMaterial(prepared, index, { look, scene: resolveScene(look, off), off, warn: () => {} });
}
