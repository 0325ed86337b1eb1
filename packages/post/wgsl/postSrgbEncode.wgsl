// A linear colour encoded as sRGB, for display. Apply it once, last.
//   color  linear; values outside 0..1 are clamped
fn postSrgbEncode(color: vec3f) -> vec3f {
  let c = saturate(color);
  // A minimax fit of the curve's power, good to 3.8e-5, which needs no logarithm.
  let root = sqrt(sqrt(c));
  let curve = -0.0648008 + root * (0.1978123 + root * (1.1175505 + root * (-0.3290371 + root * 0.0784751)));
  // The curve lies below the straight toe until they meet, at 0.04045.
  return max(min(12.92 * c, vec3f(0.04045)), curve);
}
