// Where rimFourTap takes a tap, clamped to the screen.
//   uv            0..1, this pixel on screen
//   direction     (-1, 0), (1, 0), (0, -1) or (0, 1)
//   depth         the fragment's own, metres in front of the eye
//   clipFromView  the projection: perspective or orthographic
//   offset        0..0.05, in heights of the screen, at a depth of one metre
vec2 rimFourTapUv(vec2 uv, vec2 direction, float depth, mat4 clipFromView, float offset) {
  float zoom = abs(clipFromView[1][1]);
  // An orthographic camera's distance means nothing, so take that of a 30° lens with the same framing.
  float range = mix(max(depth, 0.0), 3.7320508 / zoom, clipFromView[3][3]);
  return clamp(uv + direction * vec2(clipFromView[0][0] / zoom, 1.0) * offset / max(range, 1e-4), 0.0, 1.0);
}
#pragma glslify: export(rimFourTapUv)
