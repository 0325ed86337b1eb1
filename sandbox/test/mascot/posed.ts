import { createPoser } from '../../src/pose/index.ts';

/** The mesh's positions at a time in the first clip (or at rest), with one expression fully on. */
export function posedPositions(character, time?, expression?) {
  const { mesh, clips, expressions } = character;
  const { pose, update } = createPoser({ character } as never);
  const weights = Float32Array.from(expressions, ({ name }) => Number(name === expression));
  update(time === undefined ? undefined : clips[0], time ?? 0, weights);
  const result = new Float32Array(mesh.positions.length);
  for (let slot = 0; slot < mesh.joints.length; slot++) {
    const at = (slot >> 2) * 3;
    for (let axis = 0; axis < 3; axis++) {
      const row = mesh.joints[slot] * 16 + axis;
      let value = pose.jointMatrices[row + 12];
      for (let column = 0; column < 3; column++)
        value += pose.jointMatrices[row + 4 * column] * pose.positions[at + column];
      result[at + axis] += mesh.weights[slot] * value;
    }
  }
  return result;
}

export function largestDifference(a, b) {
  if (a.length !== b.length) return Infinity;
  let largest = 0;
  for (let index = 0; index < a.length; index++) largest = Math.max(largest, Math.abs(a[index] - b[index]));
  return largest;
}

/** An attribute's values for each corner of each triangle, which is the same however vertices are numbered. */
export function byCorner(indices, values, size) {
  return Float32Array.from(
    { length: indices.length * size },
    (_, at) => values[indices[Math.floor(at / size)] * size + (at % size)],
  );
}
