// A line colour that is the surface's own, darkened by a colour, and half as bright away from the light.
//   base         linear, 0..1
//   halfLambert  0..1
//   color        linear, 0..1
vec3 outlineLitColor(vec3 base, float halfLambert, vec3 color) {
  vec3 halved = max(0.5 * color, vec3(0.0));
  return base * halved * sqrt(halved) * (0.5 + 0.5 * halfLambert);
}
#pragma glslify: export(outlineLitColor)
