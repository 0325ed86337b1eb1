// 1 where depth steps, either way, along x or along y, and otherwise 0.
//   depth      the fragment's own, metres in front of the eye; the depth buffer's would dot antialiased edges
//   tapDepths  the same at the two rimGradientUv, from rimLinearDepth
//   threshold  0..1, the least step in metres
float rimGradient(float depth, vec2 tapDepths, float threshold) {
  vec2 change = abs(tapDepths - depth);
  return 1.0 - step(max(change.x, change.y), threshold);
}
#pragma glslify: export(rimGradient)
