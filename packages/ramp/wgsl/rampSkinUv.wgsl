// Where to sample a skin ramp of one row.
//   halfLambert  0..1
//   rampOffset   0..1, painted: more is lit sooner; 0 without a map
//   offset       -10..10, moves the sample by tenths of the ramp
fn rampSkinUv(halfLambert: f32, rampOffset: f32, offset: f32) -> vec2f {
  return vec2f(saturate(halfLambert + rampOffset + 0.1 * offset), 0.5);
}
