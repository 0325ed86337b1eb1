// Where a point lies along toonThreeTone's gradient: the light's cosine, moved by a painted bias. -3..3.
//   normal, toLight  unit vectors in one space
//   bias             0..1, painted: 0.5 is neutral, and a quarter more adds 1
float toonThreeToneLevel(vec3 normal, vec3 toLight, float bias) {
  return dot(normal, toLight) + 4.0 * bias - 2.0;
}
#pragma glslify: export(toonThreeToneLevel)
