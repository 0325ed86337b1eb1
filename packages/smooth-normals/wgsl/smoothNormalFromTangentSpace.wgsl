// Takes a direction baked in tangent space into the space of `normal` and `tangent`.
//   direction  unit, decoded from its storage
//   normal     the vertex normal after morphing and skinning, of any length
//   tangent    the vertex tangent likewise; w is its sign, negated under a mirroring transform
fn smoothNormalFromTangentSpace(direction: vec3f, normal: vec3f, tangent: vec4f) -> vec3f {
  let normalSize = length(normal);
  let n = select(vec3f(0.0, 0.0, 1.0), normal / max(normalSize, 1e-30), normalSize > 0.0);
  var across = cross(n, tangent.xyz);
  // A tangent that is zero or lies along the normal gets the same stand-in as it did in baking.
  if (length(across) <= 1e-3 * length(tangent.xyz)) {
    across = cross(n, select(vec3f(0.0, 1.0, 0.0), vec3f(1.0, 0.0, 0.0), abs(n.x) < 0.9));
  }
  let b = normalize(across);
  let handedness = select(1.0, -1.0, tangent.w < 0.0);
  return direction.x * cross(b, n) + direction.y * handedness * b + direction.z * n;
}
