// A line colour that is the surface's own, deepened. Pale colours gain richness, and rich ones keep theirs.
//   base  linear, 0..1
//   tint  linear, 0..1
fn outlineDeepColor(base: vec3f, tint: vec3f) -> vec3f {
  let peak = max(max(base.r, base.g), max(base.b, 1e-4));
  let hue = base / peak;
  let paleness = min(hue.r, min(hue.g, hue.b));
  return 0.4 * base * mix(vec3f(1.0), hue * hue, paleness) * tint;
}
