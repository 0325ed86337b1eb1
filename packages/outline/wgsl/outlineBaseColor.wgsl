// A line colour that is a darker, richer shade of the surface's own.
//   base  linear, 0..1
//   tint  linear, 0..1
fn outlineBaseColor(base: vec3f, tint: vec3f) -> vec3f {
  let kept = base * step(vec3f(max(base.r, max(base.g, base.b)) - 0.004), base);
  return mix(base, kept, 0.6) * 0.5 * base * tint;
}
