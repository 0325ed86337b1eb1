// Takes a direction baked in tangent space into the space of `normal` and `tangent`.
//   direction  unit, decoded from its storage
//   normal     the vertex normal after morphing and skinning, of any length
//   tangent    the vertex tangent likewise; w is its sign, negated under a mirroring transform
vec3 smoothNormalFromTangentSpace(vec3 direction, vec3 normal, vec4 tangent) {
  float normalSize = length(normal);
  vec3 n = normalSize > 0.0 ? normal / normalSize : vec3(0.0, 0.0, 1.0);
  vec3 across = cross(n, tangent.xyz);
  // A tangent that is zero or lies along the normal gets the same stand-in as it did in baking.
  if (length(across) <= 1e-3 * length(tangent.xyz)) {
    across = cross(n, abs(n.x) < 0.9 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0));
  }
  vec3 b = normalize(across);
  float handedness = tangent.w < 0.0 ? -1.0 : 1.0;
  return direction.x * cross(b, n) + direction.y * handedness * b + direction.z * n;
}
#pragma glslify: export(smoothNormalFromTangentSpace)
