// Where rimFourTap takes a tap, clamped to the screen.
//   uv            0..1, this pixel on screen
//   direction     (-1, 0), (1, 0), (0, -1) or (0, 1)
//   depth         the fragment's own, metres in front of the eye
//   clipFromView  the projection: perspective or orthographic
//   offset        0..0.05, in heights of the screen, at a depth of one metre
fn rimFourTapUv(uv: vec2f, direction: vec2f, depth: f32, clipFromView: mat4x4f, offset: f32) -> vec2f {
  let zoom = abs(clipFromView[1][1]);
  // An orthographic camera's distance means nothing, so take that of a 30° lens with the same framing.
  let range = mix(max(depth, 0.0), 3.7320508 / zoom, clipFromView[3][3]);
  return saturate(uv + direction * vec2f(clipFromView[0][0] / zoom, 1.0) * offset / max(range, 1e-4));
}
