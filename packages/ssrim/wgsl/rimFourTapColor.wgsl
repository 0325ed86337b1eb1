// The light that a four-tap rim adds to a shaded colour.
//   rim   0..1
//   base  linear, the unlit colour
//   tint  linear, 0..4
fn rimFourTapColor(rim: f32, base: vec3f, tint: vec3f) -> vec3f {
  return 0.3 * rim * tint * base;
}
