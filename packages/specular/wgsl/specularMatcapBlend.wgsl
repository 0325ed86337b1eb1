// A base colour with a matcap mixed in, added or overlaid. Linear.
//   base      linear colour
//   matcap    linear colour, sampled at specularMatcapUv
//   mask      0..1, painted
//   tint      linear colour, on the matcap
//   mode      0 to mix, 1 to add, 2 to overlay
//   strength  0..1
fn specularMatcapBlend(base: vec3f, matcap: vec3f, mask: f32, tint: vec3f, mode: f32, strength: f32) -> vec3f {
  let layer = matcap * tint;
  let overlaid = mix(2.0 * base * layer, 1.0 - 2.0 * (1.0 - base) * (1.0 - layer), step(vec3f(0.5), base));
  return mix(base, mix(layer + base * step(0.5, mode), overlaid, step(1.5, mode)), mask * strength);
}
