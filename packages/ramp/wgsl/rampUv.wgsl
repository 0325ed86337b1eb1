// Where to sample a ramp that runs from shadow on its left to light on its right.
//   lit     0..1
//   row     0..1, the v from rampRow; 0.5 for a ramp of one row
//   offset  0..1, the u of full shadow
fn rampUv(lit: f32, row: f32, offset: f32) -> vec2f {
  return vec2f(mix(offset, 1.0, lit), row);
}
