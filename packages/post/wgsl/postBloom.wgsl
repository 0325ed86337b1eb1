// A colour with its bloom.
//   color      linear
//   glow       linear, the blurred result of postBloomBright
//   tint       linear, 0..1
//   intensity  0..4
fn postBloom(color: vec3f, glow: vec3f, tint: vec3f, intensity: f32) -> vec3f {
  return color + glow * tint * intensity;
}
