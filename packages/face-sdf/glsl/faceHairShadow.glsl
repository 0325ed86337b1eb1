// The factor on how lit a face is: 0 under the fringe, 1 elsewhere.
//   depth      0 or more, this pixel's linear view depth
//   hairDepth  0 or more, the linear view depth sampled at faceHairShadowUv
//   minGap     -0.1..0.1, how far in front of the face hair must be, in view units
//   maxGap     0..1, the gap beyond which its shadow has faded away
//   strength   0..1
float faceHairShadow(float depth, float hairDepth, float minGap, float maxGap, float strength) {
  float gap = depth - hairDepth;
  float near = clamp(4.0 * (maxGap - gap) / max(maxGap, 1e-4), 0.0, 1.0);
  return 1.0 - strength * step(minGap, gap) * near;
}
#pragma glslify: export(faceHairShadow)
