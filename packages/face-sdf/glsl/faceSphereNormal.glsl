// A unit normal bent toward that of an ellipsoid around the head, for a face with no map. Needs highp.
//   normal, headForward, headUp  unit vectors in one space
//   position, headCenter         points in that space
//   radii                        0.25..4, the ellipsoid's proportions: across, up and forward
//   amount                       0..1: 0 keeps the normal
vec3 faceSphereNormal(
  vec3 normal,
  vec3 position,
  vec3 headCenter,
  vec3 headForward,
  vec3 headUp,
  vec3 radii,
  float amount
) {
  mat3 axes = mat3(cross(headUp, headForward), headUp, headForward);
  vec3 outward = axes * (((position - headCenter) * axes) / (radii * radii));
  vec3 bent = mix(normal, outward / max(length(outward), 1e-9), amount);
  float size = length(bent);
  return size > 1e-4 ? bent / max(size, 1e-4) : normal;
}
#pragma glslify: export(faceSphereNormal)
