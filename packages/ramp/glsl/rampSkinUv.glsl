// Where to sample a skin ramp of one row.
//   halfLambert  0..1
//   rampOffset   0..1, painted: more is lit sooner; 0 without a map
//   offset       -10..10, moves the sample by tenths of the ramp
vec2 rampSkinUv(float halfLambert, float rampOffset, float offset) {
  return vec2(clamp(halfLambert + rampOffset + 0.1 * offset, 0.0, 1.0), 0.5);
}
#pragma glslify: export(rampSkinUv)
