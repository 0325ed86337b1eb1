// The unit direction stored in a vertex colour, in the space that it was baked in. Mid grey gives +Z.
//   color  0..1, RGB as stored, with no sRGB conversion
fn smoothNormalFromColor(color: vec3f) -> vec3f {
  let direction = 2.0 * color - 1.0;
  let size = length(direction);
  return select(vec3f(0.0, 0.0, 1.0), direction / max(size, 1e-4), size > 1e-4);
}
