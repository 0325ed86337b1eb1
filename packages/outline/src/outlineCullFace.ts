/**
 * The faces to cull when drawing a hull: the front ones, unless the column-major 4×4 transform mirrors the model and
 * so flips its winding. A renderer that already allows for mirroring, as three.js does, needs no such help.
 */
export function outlineCullFace(worldFromModel: ArrayLike<number>): 'front' | 'back' {
  const m = worldFromModel;
  const determinant =
    m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]);
  return determinant < 0 ? 'back' : 'front';
}
