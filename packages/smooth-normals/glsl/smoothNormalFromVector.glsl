// The unit direction stored in a custom attribute or in the tangent, in the space that it was baked in.
//   stored    xyz as stored, of any length
//   fallback  unit; the result where a mesh lacks the attribute, which then reads as zero
vec3 smoothNormalFromVector(vec3 stored, vec3 fallback) {
  float size = length(stored);
  return size > 1e-4 ? stored / size : fallback;
}
#pragma glslify: export(smoothNormalFromVector)
