import type { Spare, StoredArray } from '@celkit/character';
import { objectAt } from '../../load/gltf/json.ts';
import { ownExtrasOf } from '../../load/gltf/stored.ts';
import type { Draft } from '../draft.ts';
import { setOwnExtras } from '../json.ts';
import { appendAdded, ownValues } from '../store/attributes.ts';

/** gltfpack drops every custom attribute, but can keep sets of colours. Viewers multiply only by the first set. */
export function writeSpares(draft: Draft, array: StoredArray): void {
  const { attribute: name, size, fills } = array;
  const appendColors = (bytes: Uint8Array): number =>
    appendAdded(draft.gltf, bytes, 'VEC4', { use: 'vertices', normalized: true });
  for (const [index, slot] of draft.slots.entries()) {
    const { primitive, vertexCount } = slot;
    const { attributes } = primitive;
    if (fills[index] || attributes[name] === undefined) continue;
    const values = ownValues(draft, slot, array);
    const scale = values.reduce((most, value) => Math.max(most, value), 1);
    const colors = new Uint8ClampedArray(vertexCount * 4);
    for (let at = 0; at < values.length; at++) colors[(at * 4) / size] = (255 * values[at]) / scale;

    attributes.COLOR_0 ??= appendColors(new Uint8Array(vertexCount * 4).fill(255));
    let set = 1;
    while (`COLOR_${set}` in attributes) set++;
    const spare: Spare = { attribute: `COLOR_${set}`, size, scale };
    attributes[spare.attribute] = appendColors(new Uint8Array(colors.buffer));
    setOwnExtras(primitive, { spares: { ...objectAt(ownExtrasOf(primitive), 'spares'), [name]: spare } });
  }
}
