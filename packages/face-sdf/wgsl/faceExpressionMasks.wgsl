// The masks for faceExpression on a face with no expression map, 0..1 each: cheeks, a full blush, and gloom.
//   position, headCenter  in one space
//   headForward, headUp   unit vectors in that space
//   headRadius            half the head's height, above 0
//   eyes                  in head radii: x from the middle of the face to an eye's outer corner, above 0,
//                         and y from the head's centre up to the lower lids
fn faceExpressionMasks(
  position: vec3f, headCenter: vec3f, headForward: vec3f, headUp: vec3f, headRadius: f32, eyes: vec2f
) -> vec3f {
  let offset = (position - headCenter) / max(headRadius, 1e-4);
  let at = vec2f(abs(dot(offset, cross(headUp, headForward))), dot(offset, headUp) - eyes.y) / max(eyes.x, 0.01);
  let cheeks = 1.0 - smoothstep(0.15, 1.0, length((at - vec2f(0.66, -0.14)) / vec2f(0.48, 0.28)));
  let band = 1.0 - smoothstep(0.3, 1.0, length((at - vec2f(0.0, -0.08)) / vec2f(1.5, 0.42)));
  let gloom = smoothstep(-0.3, 0.75, at.y);
  return vec3f(cheeks, max(band, cheeks), gloom) * smoothstep(-0.2, 0.2, dot(offset, headForward));
}
