// Which of eight regions a texel belongs to: a whole number, 0..7.
//   alpha  0..1, the light map's
float rampRegion(float alpha) {
  return min(floor(8.0 * alpha), 7.0);
}
#pragma glslify: export(rampRegion)
