// Where rimGradient takes a tap, clamped to the screen.
//   uv            0..1, this pixel on screen
//   direction     (±1, 0) or (0, ±1); the rim shows on that side of a shape
//   clipFromView  the projection, for its aspect
//   width         0..2, hundredths of the screen's height
vec2 rimGradientUv(vec2 uv, vec2 direction, mat4 clipFromView, float width) {
  return clamp(uv + direction * vec2(clipFromView[0][0] / abs(clipFromView[1][1]), 1.0) * width * 0.01, 0.0, 1.0);
}
#pragma glslify: export(rimGradientUv)
