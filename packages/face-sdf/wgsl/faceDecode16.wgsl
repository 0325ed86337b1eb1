// A 16-bit value, 0..1, from two 8-bit channels. It is linear, so the channels may be filtered first. Needs highp.
//   bytes  0..1 each, as sampled: the high byte, then the low
fn faceDecode16(bytes: vec2f) -> f32 {
  return (256.0 * bytes.x + bytes.y) / 257.0;
}
