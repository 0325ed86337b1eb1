// The unit direction stored in a vertex colour, in the space that it was baked in. Mid grey gives +Z.
//   color  0..1, RGB as stored, with no sRGB conversion
vec3 smoothNormalFromColor(vec3 color) {
  vec3 direction = 2.0 * color - 1.0;
  float size = length(direction);
  return size > 1e-4 ? direction / size : vec3(0.0, 0.0, 1.0);
}
#pragma glslify: export(smoothNormalFromColor)
