// A flat highlight whose colour, softness and strength can differ by region. Linear; multiply it by the direct light.
//   blinn      0..1, from specularBlinn
//   size       0..1, the light map's blue
//   mask       0..1, the light map's red
//   base       linear colour
//   footprint  0..1, the change of blinn + size across a pixel, as from fwidth; 0 for no antialiasing
//   color      linear colour: black never shines
//   roughness  0..1, half the edge's width, in the units of blinn
//   intensity  0..100
fn specularRegion(
  blinn: f32, size: f32, mask: f32, base: vec3f, footprint: f32, color: vec3f, roughness: f32, intensity: f32
) -> vec3f {
  // Antialiasing may not spread the edge to where either term is 0.
  let halfWidth = max(max(roughness, min(0.5 * footprint, min(blinn, size))), 1e-4);
  return base * color * (smoothstep(-halfWidth, halfWidth, blinn + size - 1.03) * mask * intensity);
}
