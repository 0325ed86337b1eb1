// The light that a four-tap rim adds to a shaded colour.
//   rim   0..1
//   base  linear, the unlit colour
//   tint  linear, 0..4
vec3 rimFourTapColor(float rim, vec3 base, vec3 tint) {
  return 0.3 * rim * tint * base;
}
#pragma glslify: export(rimFourTapColor)
