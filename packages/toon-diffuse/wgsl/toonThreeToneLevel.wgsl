// Where a point lies along toonThreeTone's gradient: the light's cosine, moved by a painted bias. -3..3.
//   normal, toLight  unit vectors in one space
//   bias             0..1, painted: 0.5 is neutral, and a quarter more adds 1
fn toonThreeToneLevel(normal: vec3f, toLight: vec3f, bias: f32) -> f32 {
  return dot(normal, toLight) + 4.0 * bias - 2.0;
}
