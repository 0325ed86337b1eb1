// Which of eight regions a texel belongs to: a whole number, 0..7.
//   alpha  0..1, the light map's
fn rampRegion(alpha: f32) -> f32 {
  return min(floor(8.0 * alpha), 7.0);
}
