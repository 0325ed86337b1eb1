// Ambient light as a surface returns it, darkened by painted occlusion. Linear.
//   ambient    linear colour, as from ambientHarmonics
//   occlusion  0..1, painted: 1 is open, and stands in without a map
//   base       linear colour
//   usage      0..1, how much of the occlusion applies
//   mixBase    0..1, how much the base colour tints the light
fn ambientOccluded(ambient: vec3f, occlusion: f32, base: vec3f, usage: f32, mixBase: f32) -> vec3f {
  return ambient * mix(1.0, occlusion, usage) * mix(vec3f(1.0), base, mixBase);
}
