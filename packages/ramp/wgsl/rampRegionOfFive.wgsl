// Which of five regions a texel belongs to, as Zenless Zone Zero counts them: a whole number, 0..4.
//   value  0..1, the material map's red: white is region 0
fn rampRegionOfFive(value: f32) -> f32 {
  return max(4.0 - floor(5.0 * value), 0.0);
}
