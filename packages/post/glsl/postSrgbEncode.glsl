// A linear colour encoded as sRGB, for display. Apply it once, last.
//   color  linear; values outside 0..1 are clamped
vec3 postSrgbEncode(vec3 color) {
  vec3 c = clamp(color, 0.0, 1.0);
  // A minimax fit of the curve's power, good to 3.8e-5, which needs no logarithm.
  vec3 root = sqrt(sqrt(c));
  vec3 curve = -0.0648008 + root * (0.1978123 + root * (1.1175505 + root * (-0.3290371 + root * 0.0784751)));
  // The curve lies below the straight toe until they meet, at 0.04045.
  return max(min(12.92 * c, vec3(0.04045)), curve);
}
#pragma glslify: export(postSrgbEncode)
