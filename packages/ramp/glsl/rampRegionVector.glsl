// One of eight vectors, such as a colour and a strength, by region.
//   region                 0..7, whole, from rampRegion
//   lowValues, highValues  those of regions 0..3 and 4..7, a column each
vec4 rampRegionVector(float region, mat4 lowValues, mat4 highValues) {
  // GLSL ES 1.00 cannot index a matrix by a variable.
  vec4 offsets = vec4(0.0, 1.0, 2.0, 3.0) - region;
  return lowValues * step(abs(offsets), vec4(0.5)) + highValues * step(abs(offsets + 4.0), vec4(0.5));
}
#pragma glslify: export(rampRegionVector)
