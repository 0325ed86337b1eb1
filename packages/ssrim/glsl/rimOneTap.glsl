// How much rim, 0..1, a pixel takes from one tap beside it.
//   depth      the fragment's own, metres in front of the eye; the depth buffer's would dot antialiased edges
//   tapDepth   the same at rimOneTapUv, from rimLinearDepth
//   threshold  0..1, how many metres deeper the tap must lie
//   fadeout    0..2, metres from there to a full rim
float rimOneTap(float depth, float tapDepth, float threshold, float fadeout) {
  return clamp((tapDepth - depth - threshold) / max(fadeout, 1e-4), 0.0, 1.0);
}
#pragma glslify: export(rimOneTap)
