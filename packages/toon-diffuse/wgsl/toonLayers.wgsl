// Two layers of shadow. x is how lit the point is, and y how deep in the second shadow; each is 0..1.
//   halfLambert   0..1
//   bias          0..1, vertex red times the light map's green: 0.5 is neutral, and below 0.09 is never lit
//   footprint     0..1, the change of halfLambert across a pixel, as from fwidth; 0 for no antialiasing
//   lightArea     0..1, the threshold between light and the first shadow
//   secondShadow  0..1, the threshold between the two shadows, where bias is below 0.09
fn toonLayers(halfLambert: f32, bias: f32, footprint: f32, lightArea: f32, secondShadow: f32) -> vec2f {
  // The two lines cross at 0.5, so the lower one is always the right one.
  let stretched = min(1.2 * bias - 0.1, 1.25 * bias - 0.125);
  let margin = vec2f(halfLambert + stretched - 2.0 * lightArea, 2.0 * secondShadow - halfLambert - bias);
  let inside = saturate(margin / max(footprint, 1e-4) + 0.5);
  let canBeLit = step(0.09, bias);
  return inside * vec2f(canBeLit, 1.0 - canBeLit);
}
