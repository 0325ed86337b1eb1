// How lit a point is, along an S-curve: 0 in shadow, 1 in light.
//   normal, toLight  unit vectors in one space
//   rampOffset       0..1, painted: more is lit sooner; 0 without a map
//   offset           -1..1, added to rampOffset
//   center           -1..1, where the curve passes one half
//   sharpness        0..10
fn toonSigmoid(normal: vec3f, toLight: vec3f, rampOffset: f32, offset: f32, center: f32, sharpness: f32) -> f32 {
  let x = dot(normal, toLight) + rampOffset + offset;
  // 10^(15 x) in base 2, limited so that even a half float holds it.
  let power = clamp(49.828921 * sharpness * (center - x), -15.0, 15.0);
  return 1.0 / (1.0 + exp2(power));
}
