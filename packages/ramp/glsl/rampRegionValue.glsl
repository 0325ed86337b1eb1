// One of eight numbers, by region.
//   region                 0..7, whole, from rampRegion
//   lowValues, highValues  those of regions 0..3 and 4..7
float rampRegionValue(float region, vec4 lowValues, vec4 highValues) {
  // GLSL ES 1.00 cannot index a vector by a variable.
  vec4 offsets = vec4(0.0, 1.0, 2.0, 3.0) - region;
  return dot(lowValues, step(abs(offsets), vec4(0.5))) + dot(highValues, step(abs(offsets + 4.0), vec4(0.5)));
}
#pragma glslify: export(rampRegionValue)
