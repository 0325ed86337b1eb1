// Where rimOneTap takes its tap: to the side that the normal points to, clamped to the screen.
//   uv            0..1, this pixel on screen
//   normal        view space
//   depth         the fragment's own, metres in front of the eye
//   clipFromView  the projection: perspective or orthographic
//   width         0..10, hundredths of the screen's height, before division by 1 + depth
vec2 rimOneTapUv(vec2 uv, vec3 normal, float depth, mat4 clipFromView, float width) {
  float zoom = abs(clipFromView[1][1]);
  // An orthographic camera's distance means nothing, so take that of a 30° lens with the same framing.
  float range = mix(max(depth, 0.0), 3.7320508 / zoom, clipFromView[3][3]);
  float reach = width / (100.0 * (1.0 + range)) * clipFromView[0][0] / zoom;
  return clamp(uv + vec2(normal.x < 0.0 ? -reach : reach, 0.0), 0.0, 1.0);
}
#pragma glslify: export(rimOneTapUv)
