// Where rimGradient takes a tap, clamped to the screen.
//   uv            0..1, this pixel on screen
//   direction     (±1, 0) or (0, ±1); the rim shows on that side of a shape
//   clipFromView  the projection, for its aspect
//   width         0..2, hundredths of the screen's height
fn rimGradientUv(uv: vec2f, direction: vec2f, clipFromView: mat4x4f, width: f32) -> vec2f {
  return saturate(uv + direction * vec2f(clipFromView[0][0] / abs(clipFromView[1][1]), 1.0) * width * 0.01);
}
