// A line colour that is a darker, richer shade of the surface's own.
//   base  linear, 0..1
//   tint  linear, 0..1
vec3 outlineBaseColor(vec3 base, vec3 tint) {
  vec3 kept = base * step(vec3(max(base.r, max(base.g, base.b)) - 0.004), base);
  return mix(base, kept, 0.6) * 0.5 * base * tint;
}
#pragma glslify: export(outlineBaseColor)
