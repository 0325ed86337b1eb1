// A hair lobe cut into a flat highlight. Linear.
//   lobe       0..1, from specularHairRing
//   mask       0..1, painted; 1 without a map
//   footprint  0..1, the change of lobe across a pixel, as from fwidth; 0 for no antialiasing
//   threshold  0..1: higher is thinner
//   softness   0..0.5, half the edge's width, in the units of lobe
//   color      linear colour
//   strength   0..2
fn specularHairBand(
  lobe: f32,
  mask: f32,
  footprint: f32,
  threshold: f32,
  softness: f32,
  color: vec3f,
  strength: f32,
) -> vec3f {
  let halfWidth = max(max(softness, 0.5 * footprint), 1e-4);
  // The edge starts no lower than 0, so that hair without a lobe stays dark.
  return color * (smoothstep(-min(threshold, halfWidth), halfWidth, lobe - threshold) * mask * strength);
}
