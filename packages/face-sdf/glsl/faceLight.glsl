// The light as a face map needs it. It is the same all over a face, so once a vertex is enough.
// x is the threshold, 0 for light from ahead and 1 from behind; y is 1 for light from the character's left and -1
// from its right; z is the map's weight, 0..1; w is how lit the face is where the map has no weight, 0..1.
//   toLight, headForward, headUp  unit vectors in one right-handed space
vec4 faceLight(vec3 toLight, vec3 headForward, vec3 headUp) {
  float ahead = dot(toLight, headForward);
  float left = dot(toLight, cross(headUp, headForward));
  float level = length(vec2(ahead, left));
  float threshold = 0.5 - 0.5 * ahead / max(level, 1e-4);
  // The sides swap ahead, overhead and behind. The map fades out around there, so that no map can jump.
  float mapWeight = smoothstep(0.0, 0.12, abs(left) / max(level, 0.5));
  return vec4(threshold, left < 0.0 ? -1.0 : 1.0, mapWeight, smoothstep(-0.2, 0.0, ahead));
}
#pragma glslify: export(faceLight)
