// The unit normal for a painted highlight: a sphere's near the head, and the surface's own beyond.
//   normal                unit vector
//   position, headCenter  in its space
//   radius                0 or more, where the sphere's normal has faded out; it starts to at half of that
vec3 specularShapedNormal(vec3 normal, vec3 position, vec3 headCenter, float radius) {
  vec3 offset = position - headCenter;
  float range = length(offset);
  vec3 bent = mix(offset / max(range, 1e-4), normal, clamp(2.0 * range / max(radius, 0.001) - 1.0, 0.0, 1.0));
  return bent / max(length(bent), 1e-4);
}
#pragma glslify: export(specularShapedNormal)
