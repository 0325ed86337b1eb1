type Vector = [number, number, number];

export interface HeadFrame {
  /** Unit vectors at right angles, for the chunks' `headForward` and `headUp`. */
  forward: Vector;
  up: Vector;
  /** -1 when the matrix mirrors the head, and its map with it; otherwise 1. Multiply `faceLight`'s y by it. */
  handedness: number;
}

interface Axes {
  readonly forward: ArrayLike<number>;
  readonly up: ArrayLike<number>;
}

const gltfAxes: Axes = { forward: [0, 0, 1], up: [0, 1, 0] };

function transformed(matrix: ArrayLike<number>, axis: ArrayLike<number>, row: number): number {
  return matrix[row] * axis[0] + matrix[4 + row] * axis[1] + matrix[8 + row] * axis[2];
}

function determinant(m: ArrayLike<number>): number {
  return m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
}

/**
 * Where a head points, from its column-major 4×4 world matrix.
 * @param frame Receives the result; pass the same one every frame to allocate nothing. It is kept as it is while
 *   the head is scaled to nothing, as first-person views do.
 * @param axes The face's forward and up in the bone's own space: +Z and +Y unless given.
 */
export function headFrame(
  worldFromHead: ArrayLike<number>,
  frame: HeadFrame = { forward: [0, 0, 1], up: [0, 1, 0], handedness: 1 },
  axes: Axes = gltfAxes,
): HeadFrame {
  if (worldFromHead?.length !== 16) throw new Error('headFrame: expected the 16 numbers of a 4×4 matrix');
  const forwardX = transformed(worldFromHead, axes.forward, 0);
  const forwardY = transformed(worldFromHead, axes.forward, 1);
  const forwardZ = transformed(worldFromHead, axes.forward, 2);
  let upX = transformed(worldFromHead, axes.up, 0);
  let upY = transformed(worldFromHead, axes.up, 1);
  let upZ = transformed(worldFromHead, axes.up, 2);
  const forwardSquared = forwardX * forwardX + forwardY * forwardY + forwardZ * forwardZ;
  const forwardLength = Math.sqrt(forwardSquared);
  // Uneven scale on a parent shears the axes.
  const shear = (upX * forwardX + upY * forwardY + upZ * forwardZ) / forwardSquared;
  upX -= shear * forwardX;
  upY -= shear * forwardY;
  upZ -= shear * forwardZ;
  const upLength = Math.sqrt(upX * upX + upY * upY + upZ * upZ);
  if (!(upLength > 1e-9 * forwardLength)) return frame;
  frame.forward[0] = forwardX / forwardLength;
  frame.forward[1] = forwardY / forwardLength;
  frame.forward[2] = forwardZ / forwardLength;
  frame.up[0] = upX / upLength;
  frame.up[1] = upY / upLength;
  frame.up[2] = upZ / upLength;
  frame.handedness = determinant(worldFromHead) < 0 ? -1 : 1;
  return frame;
}
