// Where to sample a ramp that runs from shadow on its left to light on its right.
//   lit     0..1
//   row     0..1, the v from rampRow; 0.5 for a ramp of one row
//   offset  0..1, the u of full shadow
vec2 rampUv(float lit, float row, float offset) {
  return vec2(mix(offset, 1.0, lit), row);
}
#pragma glslify: export(rampUv)
