// A linear colour encoded as sRGB, for display. Apply it once, last.
//   color  linear; values outside 0..1 are clamped
fn postSrgbEncode(color: vec3f) -> vec3f {
  let c = saturate(color);
  // A minimax fit of the curve's power, good to 3.8e-5, which needs no logarithm.
  let root = sqrt(sqrt(c));
  let curve = -0.0648008 + root * (0.1978123 + root * (1.1175505 + root * (-0.3290371 + root * 0.0784751)));
  return mix(12.92 * c, curve, step(vec3f(0.0031308), c));
}
