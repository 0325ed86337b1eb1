// How lit a point is, along an S-curve: 0 in shadow, 1 in light.
//   normal, toLight  unit vectors in one space
//   rampOffset       0..1, painted: more is lit sooner; 0 without a map
//   offset           -1..1, added to rampOffset
//   center           -1..1, where the curve passes one half
//   sharpness        0..10
float toonSigmoid(vec3 normal, vec3 toLight, float rampOffset, float offset, float center, float sharpness) {
  float x = dot(normal, toLight) + rampOffset + offset;
  // 10^(15 x) in base 2, limited so that even a half float holds it.
  float power = clamp(49.828921 * sharpness * (center - x), -15.0, 15.0);
  return 1.0 / (1.0 + exp2(power));
}
#pragma glslify: export(toonSigmoid)
