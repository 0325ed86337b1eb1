// An sRGB colour decoded to linear.
//   color  sRGB; values outside 0..1 are clamped
vec3 postSrgbDecode(vec3 color) {
  vec3 c = clamp(color, 0.0, 1.0);
  // A minimax fit of the curve's power, good to 3.1e-5, which needs no logarithm.
  vec3 high = 0.7681433 + c * (-0.5319617 + c * (0.3132177 - c * 0.0835389));
  vec3 curve = 0.0008729 + c * (0.0344482 + c * (0.4988185 + c * high));
  return max(c * (1.0 / 12.92), curve * step(vec3(0.04045), c));
}
#pragma glslify: export(postSrgbDecode)
