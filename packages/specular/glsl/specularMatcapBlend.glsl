// A base colour with a matcap mixed in, added or overlaid. Linear.
//   base      linear colour
//   matcap    linear colour, sampled at specularMatcapUv
//   mask      0..1, painted
//   tint      linear colour, on the matcap
//   mode      0 to mix, 1 to add, 2 to overlay
//   strength  0..1
vec3 specularMatcapBlend(vec3 base, vec3 matcap, float mask, vec3 tint, float mode, float strength) {
  vec3 layer = matcap * tint;
  vec3 overlaid = mix(2.0 * base * layer, 1.0 - 2.0 * (1.0 - base) * (1.0 - layer), step(vec3(0.5), base));
  return mix(base, mix(layer + base * step(0.5, mode), overlaid, step(1.5, mode)), mask * strength);
}
#pragma glslify: export(specularMatcapBlend)
