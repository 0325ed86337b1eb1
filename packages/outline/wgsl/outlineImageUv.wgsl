// Where outlineImage takes a tap, clamped to the screen.
//   uv         0..1, this pixel
//   direction  (-1, 0), (1, 0), (0, -1) or (0, 1)
//   viewSize   1..8192, the viewport in CSS pixels
//   width      0..16, CSS pixels; half of it lies on each side of an edge
fn outlineImageUv(uv: vec2f, direction: vec2f, viewSize: vec2f, width: f32) -> vec2f {
  return saturate(uv + direction * 0.5 * width / viewSize);
}
