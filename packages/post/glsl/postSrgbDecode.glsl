// An sRGB colour decoded to linear.
//   color  sRGB; values outside 0..1 are clamped
vec3 postSrgbDecode(vec3 color) {
  vec3 clamped = clamp(color, 0.0, 1.0);
  return mix(clamped / 12.92, pow((clamped + 0.055) / 1.055, vec3(2.4)), step(vec3(0.04045), clamped));
}
#pragma glslify: export(postSrgbDecode)
