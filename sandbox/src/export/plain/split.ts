import { classifyTriangles, type Part } from '@celkit/character';
import { appendAccessor, dracoOf } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import { quote } from '../../load/errors.ts';
import type { Draft, Slot } from '../draft.ts';
import { compactIndices } from '../json.ts';

export function isUnseen({ hidden, helper }: Part): boolean {
  return hidden === true || helper === 'faceMask';
}

/** Gives the hidden triangles of a primitive that also shows some a primitive of their own. */
export function splitHidden(draft: Draft): Slot[] {
  const { gltf, prepared, slots, source } = draft;
  const codes = classifyTriangles(prepared, slots);
  return slots.flatMap((slot, index) => {
    const unseen = Array.from(codes[index], (code) => code < 0 || isUnseen(prepared.parts[code >> 1]));
    if (!unseen.includes(true) || !unseen.includes(false)) return slot;
    if (dracoOf(slot.primitive)) {
      draft.warnings.push(
        `Other viewers will show all of ${quote(source.materials[slot.source].name)}: it is compressed as one piece`,
      );
      return slot;
    }
    // The loader turned a mirrored mesh's triangles over.
    const order = mat4.determinant(slot.matrix) < 0 ? [0, 2, 1] : [0, 1, 2];
    const halves = [false, true].map((hidden): Slot => {
      const [corners, ownCorners] = [slot.corners, slot.ownCorners].map((all) =>
        all.filter((_, at) => unseen[Math.floor(at / 3)] === hidden),
      );
      const written = ownCorners.map((_, at) => ownCorners[at - (at % 3) + order[at % 3]]);
      const indices = appendAccessor(gltf, compactIndices(written, slot.vertexCount), 'SCALAR', { use: 'indices' });
      return {
        ...slot,
        corners,
        ownCorners,
        primitive: { ...structuredClone(slot.primitive), indices, mode: undefined },
      };
    });
    const { primitives = [] } = gltf.json.meshes?.[gltf.json.nodes?.[slot.node].mesh as number] ?? {};
    primitives.splice(primitives.indexOf(slot.primitive), 1, ...halves.map(({ primitive }) => primitive));
    return halves;
  });
}
