// The v at the middle of a region's row in a ramp image, whose top is v = 0.
//   region                   0..7, whole, from rampRegion
//   lowRegions, highRegions  0..63, whole: the rows of regions 0..3 and 4..7, counted from the top
//   rowCount                 1..64, whole: rows of colour, however many texels tall each is
fn rampRow(region: f32, lowRegions: vec4f, highRegions: vec4f, rowCount: f32) -> f32 {
  // Exactly one of the eight steps is 1.
  let offsets = vec4f(0.0, 1.0, 2.0, 3.0) - region;
  let rows = lowRegions * step(abs(offsets), vec4f(0.5)) + highRegions * step(abs(offsets + 4.0), vec4f(0.5));
  return (min(dot(rows, vec4f(1.0)), rowCount - 1.0) + 0.5) / rowCount;
}
