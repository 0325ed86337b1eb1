// A flat highlight of one colour. Linear.
//   blinn      0..1, from specularBlinn
//   size       0..1, the light map's blue: 0 never shines
//   mask       0..1, the light map's red
//   footprint  0..1, the change of blinn + size across a pixel, as from fwidth; 0 for no antialiasing
//   color      linear colour
//   strength   0..2
fn specularThreshold(blinn: f32, size: f32, mask: f32, footprint: f32, color: vec3f, strength: f32) -> vec3f {
  let inside = saturate((blinn + size - 1.0) / max(footprint, 1e-4) + 0.5);
  return color * select(0.0, inside * mask * strength, min(blinn, size) > 0.0);
}
