// The weight of the nose's line, 0..1. It shows only from in front.
//   mask                0..1, the face map's blue
//   headForward, toEye  unit vectors in one space
//   exponent            1..50: higher hides the line sooner as the head turns
fn faceNoseLine(mask: f32, headForward: vec3f, toEye: vec3f, exponent: f32) -> f32 {
  return smoothstep(0.0, 0.25, pow(max(dot(headForward, toEye), 1e-6), exponent) * mask);
}
