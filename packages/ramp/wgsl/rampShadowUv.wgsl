// Where to sample a ramp that covers only the shadow side, with the shadow's edge at its right end.
//   halfLambert  0..1
//   bias         0..1, painted: the edge lies at a halfLambert of 1 - bias
//   row          0..0.5, the v of a day row, from rampRow
//   width        0..1, how far the ramp reaches into the shadow, in the units of halfLambert
//   night        0 or 1: 1 moves to the same row in the image's lower half
fn rampShadowUv(halfLambert: f32, bias: f32, row: f32, width: f32, night: f32) -> vec2f {
  let depthInShadow = (1.0 - bias - halfLambert) / max(width, 1e-4);
  return vec2f(1.0 - saturate(depthInShadow), row + 0.5 * step(0.5, night));
}
