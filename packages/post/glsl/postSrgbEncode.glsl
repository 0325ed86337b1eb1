// A linear colour encoded as sRGB, for display. Apply it once, last.
//   color  linear; values outside 0..1 are clamped
vec3 postSrgbEncode(vec3 color) {
  vec3 clamped = clamp(color, 0.0, 1.0);
  return mix(12.92 * clamped, 1.055 * pow(clamped, vec3(1.0 / 2.4)) - 0.055, step(vec3(0.0031308), clamped));
}
#pragma glslify: export(postSrgbEncode)
