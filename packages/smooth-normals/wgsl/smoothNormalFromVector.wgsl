// The unit direction stored in a custom attribute or in the tangent, in the space that it was baked in.
//   stored    xyz as stored, of any length
//   fallback  unit; the result where a mesh lacks the attribute, which then reads as zero
fn smoothNormalFromVector(stored: vec3f, fallback: vec3f) -> vec3f {
  let size = length(stored);
  return select(fallback, stored / max(size, 1e-4), size > 1e-4);
}
