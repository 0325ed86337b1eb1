// The v at the middle of a region's row in a ramp image, whose top is v = 0.
//   region                   0..7, whole, from rampRegion
//   lowRegions, highRegions  0..63, whole: the rows of regions 0..3 and 4..7, counted from the top
//   rowCount                 1..64, whole: rows of colour, however many texels tall each is
float rampRow(float region, vec4 lowRegions, vec4 highRegions, float rowCount) {
  // GLSL ES 1.00 cannot index a vector by a variable.
  vec4 offsets = vec4(0.0, 1.0, 2.0, 3.0) - region;
  vec4 rows = lowRegions * step(abs(offsets), vec4(0.5)) + highRegions * step(abs(offsets + 4.0), vec4(0.5));
  return (min(dot(rows, vec4(1.0)), rowCount - 1.0) + 0.5) / rowCount;
}
#pragma glslify: export(rampRow)
