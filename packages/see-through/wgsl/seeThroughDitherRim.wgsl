// A depth rim, 0..1, faded so that it is gone before seeThroughDither opens a hole, which it would take for an edge.
//   rim      0..1
//   opacity  0..1
fn seeThroughDitherRim(rim: f32, opacity: f32) -> f32 {
  return rim * saturate(17.0 * opacity - 16.0);
}
