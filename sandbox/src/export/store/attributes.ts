import { type StoredArray, turnDirections } from '@celkit/character';
import { appendAccessor, type GltfAccessorType } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import type { Draft, Slot } from '../draft.ts';
import { addedMark } from '../Textures.ts';

const TYPES: GltfAccessorType[] = ['SCALAR', 'VEC2', 'VEC3', 'VEC4'];

export function appendAdded(...args: Parameters<typeof appendAccessor>): number {
  const index = appendAccessor(...args);
  Object.assign(args[0].json.accessors?.[index] ?? {}, { extras: addedMark });
  return index;
}

interface Shared {
  accessor: number;
  /** The accessor's own memory. */
  values: Float32Array;
  isSet: Uint8Array;
  users: Slot[];
}

/** A primitive's values in its own numbering and space; zero for vertices that it does not use. */
export function ownValues({ prepared }: Draft, slot: Slot, { values, size, direction }: StoredArray): Float32Array {
  const { corners, ownCorners, vertexCount, matrix } = slot;
  const own = new Float32Array(vertexCount * size);
  for (let corner = 0; corner < corners.length; corner++)
    for (let at = 0; at < size; at++) own[ownCorners[corner] * size + at] = values[corners[corner] * size + at];
  if (!direction) return own;
  return turnDirections(own, mat4.invert([], mat4.multiply([], prepared.placement, matrix)) ?? mat4.create());
}

/** VRM exporters give each primitive all of its mesh's vertices. Such primitives share an accessor where they agree. */
function canShare({ users, values, isSet }: Shared, slot: Slot, own: Float32Array, size: number): boolean {
  const { primitive, node, ownCorners } = slot;
  const [first] = users;
  if (first.node !== node || first.primitive.attributes.POSITION !== primitive.attributes.POSITION) return false;
  // three.js would take two primitives with all the same accessors for one, and keep the extras of the first.
  if (users.some((user) => user.primitive.indices === primitive.indices)) return false;
  return ownCorners.every((vertex) => {
    for (let at = vertex * size; isSet[vertex] && at < (vertex + 1) * size; at++)
      if (values[at] !== own[at]) return false;
    return true;
  });
}

/** The primitives of a mesh follow one another, so only the latest accessors are worth trying. */
const mostCandidates = 16;

export function writeArray(draft: Draft, array: StoredArray): void {
  const { attribute, size, fills } = array;
  const shared: Shared[] = [];
  for (const [index, slot] of draft.slots.entries()) {
    const { attributes } = slot.primitive;
    const hasColors = attribute === '_COLOR_0' && (attributes.COLOR_0 ?? attributes._COLOR_0) !== undefined;
    if (fills[index] || hasColors) continue;
    const own = ownValues(draft, slot, array);
    let target = shared.slice(-mostCandidates).find((each) => canShare(each, slot, own, size));
    if (!target) {
      const accessor = appendAdded(draft.gltf, own, TYPES[size - 1], { use: 'vertices' });
      target = { accessor, values: own, isSet: new Uint8Array(slot.vertexCount), users: [] };
      shared.push(target);
    }
    for (const vertex of slot.ownCorners) {
      for (let at = vertex * size; at < (vertex + 1) * size; at++) target.values[at] = own[at];
      target.isSet[vertex] = 1;
    }
    target.users.push(slot);
    attributes[attribute] = target.accessor;
  }
}
