// 1 where any of four taps lies behind this pixel, and otherwise 0. Thin parts take no more than thick ones.
//   depth      the fragment's own, metres in front of the eye; the depth buffer's would dot antialiased edges
//   tapDepths  the same at the four rimFourTapUv, from rimLinearDepth
//   threshold  0..1, how many metres deeper a tap must lie
float rimFourTap(float depth, vec4 tapDepths, float threshold) {
  return 1.0 - step(max(max(tapDepths.x, tapDepths.y), max(tapDepths.z, tapDepths.w)) - depth, threshold);
}
#pragma glslify: export(rimFourTap)
