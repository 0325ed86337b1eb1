// Where outlineImage takes a tap, clamped to the screen.
//   uv         0..1, this pixel
//   direction  (-1, 0), (1, 0), (0, -1) or (0, 1)
//   viewSize   1..8192, the viewport in CSS pixels
//   width      0..16, CSS pixels; half of it lies on each side of an edge
vec2 outlineImageUv(vec2 uv, vec2 direction, vec2 viewSize, float width) {
  return clamp(uv + direction * 0.5 * width / viewSize, 0.0, 1.0);
}
#pragma glslify: export(outlineImageUv)
