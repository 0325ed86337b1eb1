// The light as a face map needs it. It is the same all over a face, so once a vertex is enough.
// x is the threshold, 0 for light from ahead and 1 from behind; y is 1 for light from the character's left and -1
// from its right; z is the map's weight, 0..1; w is how lit the face is where the map has no weight, 0..1.
//   toLight, headForward, headUp  unit vectors in one right-handed space
fn faceLight(toLight: vec3f, headForward: vec3f, headUp: vec3f) -> vec4f {
  let ahead = dot(toLight, headForward);
  let left = dot(toLight, cross(headUp, headForward));
  let level = length(vec2f(ahead, left));
  let threshold = 0.5 - 0.5 * ahead / max(level, 1e-4);
  // The sides swap ahead, overhead and behind. The map fades out around there, so that no map can jump.
  let mapWeight = smoothstep(0.0, 0.12, abs(left) / max(level, 0.5));
  return vec4f(threshold, select(1.0, -1.0, left < 0.0), mapWeight, smoothstep(-0.2, 0.0, ahead));
}
