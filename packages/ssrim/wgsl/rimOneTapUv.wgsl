// Where rimOneTap takes its tap: to the side that the normal points to, clamped to the screen.
//   uv            0..1, this pixel on screen
//   normal        view space
//   depth         the fragment's own, metres in front of the eye
//   clipFromView  the projection: perspective or orthographic
//   width         0..10, hundredths of the screen's height, before division by 1 + depth
fn rimOneTapUv(uv: vec2f, normal: vec3f, depth: f32, clipFromView: mat4x4f, width: f32) -> vec2f {
  let zoom = abs(clipFromView[1][1]);
  // An orthographic camera's distance means nothing, so take that of a 30° lens with the same framing.
  let range = mix(max(depth, 0.0), 3.7320508 / zoom, clipFromView[3][3]);
  let reach = width / (100.0 * (1.0 + range)) * clipFromView[0][0] / zoom;
  return saturate(uv + vec2f(select(reach, -reach, normal.x < 0.0), 0.0));
}
