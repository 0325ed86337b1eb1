// The value to use from a face map that has a channel for each side, 0..1.
//   leftValue, rightValue  0..1, painted for light from the character's left and right, and sampled unmirrored
//   light                  from faceLight
fn facePickSide(leftValue: f32, rightValue: f32, light: vec4f) -> f32 {
  return select(leftValue, rightValue, light.y < 0.0);
}
