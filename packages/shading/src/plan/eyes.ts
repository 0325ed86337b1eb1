import type { PreparedCharacter } from '@celkit/character';

/** As `faceExpressionMasks` takes them: the eyes' outer corners and their lower lids, in head radii from its centre. */
export type Eyes = [halfSpan: number, lowerLid: number];

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

function measure({ character, parts, head, faceProjection }: PreparedCharacter): Eyes {
  if (!head) return [1, 0];
  const { positions, indices } = character.mesh;
  const { centre, radii } = head;
  let [widest, lowest] = [0, Infinity];
  for (const [index, { indexStart, indexCount }] of character.materials.entries()) {
    if (parts[index].role !== 'eye' || parts[index].hidden) continue;
    for (const vertex of indices.subarray(indexStart, indexStart + indexCount)) {
      // Spare eyes wait inside the head for a morph.
      if (positions[3 * vertex + 2] < centre[2] + 0.3 * radii[2]) continue;
      widest = Math.max(widest, Math.abs(positions[3 * vertex] - centre[0]));
      lowest = Math.min(lowest, positions[3 * vertex + 1]);
    }
  }
  // Eyes that are only painted lie just above the nose, on which the face map's projection is centred.
  if (widest === 0) [widest, lowest] = [0.8 * radii[0], faceProjection?.centre[1] ?? centre[1] - 0.3 * radii[1]];
  return [
    clamp(widest / radii[0], 0.6, 0.9) * (radii[0] / radii[1]),
    clamp((lowest - centre[1]) / radii[1], -0.7, 0.1),
  ];
}

const known = new WeakMap<PreparedCharacter, Eyes>();

export function eyesOf(prepared: PreparedCharacter): Eyes {
  const eyes = known.get(prepared) ?? measure(prepared);
  known.set(prepared, eyes);
  return eyes;
}
