// A position, in view space, moved in depth while its place on screen stays. It suits any clip depth range.
//   position      view space, metres
//   clipFromView  the projection: perspective or orthographic
//   offset        -0.1..0.1, metres; positive is away from the eye
vec3 outlineDepthOffset(vec3 position, mat4 clipFromView, float offset) {
  // The floor keeps a point from passing through the eye.
  float stretch = max(1.0 + offset / max(abs(position.z), 1e-4), 0.01);
  return mix(position * stretch, position - vec3(0.0, 0.0, offset), clipFromView[3][3]);
}
#pragma glslify: export(outlineDepthOffset)
