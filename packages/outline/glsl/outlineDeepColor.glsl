// A line colour that is the surface's own, deepened. Pale colours gain richness, and rich ones keep theirs.
//   base  linear, 0..1
//   tint  linear, 0..1
vec3 outlineDeepColor(vec3 base, vec3 tint) {
  float peak = max(max(base.r, base.g), max(base.b, 1e-4));
  vec3 hue = base / peak;
  float paleness = min(hue.r, min(hue.g, hue.b));
  return 0.4 * base * mix(vec3(1.0), hue * hue, paleness) * tint;
}
#pragma glslify: export(outlineDeepColor)
