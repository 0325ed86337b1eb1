// One of eight numbers, by region.
//   region                 0..7, whole, from rampRegion
//   lowValues, highValues  those of regions 0..3 and 4..7
fn rampRegionValue(region: f32, lowValues: vec4f, highValues: vec4f) -> f32 {
  // GLSL ES 1.00 cannot index a vector by a variable.
  let offsets = vec4f(0.0, 1.0, 2.0, 3.0) - region;
  return dot(lowValues, step(abs(offsets), vec4f(0.5))) + dot(highValues, step(abs(offsets + 4.0), vec4f(0.5)));
}
