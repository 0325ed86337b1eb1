import type { PreparedCharacter } from '@celkit/character';
import { ShadedMesh } from '@celkit/shading';

export type DrawOrder = ConstructorParameters<typeof ShadedMesh>[1];

/** By `hullIndices`, which copies of a prepared character share. Ordering a large mesh would hold up the page. */
export const workersOrders = new WeakMap<Uint32Array, DrawOrder>();

export function shadedMeshOf(prepared: PreparedCharacter): ShadedMesh {
  return new ShadedMesh(prepared, workersOrders.get(prepared.hullIndices));
}
