// The unit direction stored in two channels, in the space that it was baked in.
// Call it in the vertex shader: the encoding has folds, so it cannot be interpolated.
//   stored  0..1, a vertex colour's RG or a UV set
fn smoothNormalFromOctahedral(stored: vec2f) -> vec3f {
  let square = 2.0 * stored - 1.0;
  let z = 1.0 - abs(square.x) - abs(square.y);
  // The corners of the square hold the half where z is negative. sign() would be 0 on the axes.
  let side = 2.0 * step(vec2f(0.0), square) - 1.0;
  return normalize(vec3f(square + side * min(z, 0.0), z));
}
