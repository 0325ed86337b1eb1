// A depth rim, 0..1, faded so that it is gone before seeThroughDither opens a hole, which it would take for an edge.
//   rim      0..1
//   opacity  0..1
float seeThroughDitherRim(float rim, float opacity) {
  return rim * clamp(17.0 * opacity - 16.0, 0.0, 1.0);
}
#pragma glslify: export(seeThroughDitherRim)
