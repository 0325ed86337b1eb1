// A unit normal bent toward that of an ellipsoid around the head, for a face with no map. Needs highp.
//   normal, headForward, headUp  unit vectors in one space
//   position, headCenter         points in that space
//   radii                        0.25..4, the ellipsoid's proportions: across, up and forward
//   amount                       0..1: 0 keeps the normal
fn faceSphereNormal(
  normal: vec3f,
  position: vec3f,
  headCenter: vec3f,
  headForward: vec3f,
  headUp: vec3f,
  radii: vec3f,
  amount: f32,
) -> vec3f {
  let axes = mat3x3f(cross(headUp, headForward), headUp, headForward);
  let outward = axes * (((position - headCenter) * axes) / (radii * radii));
  let bent = mix(normal, outward / max(length(outward), 1e-9), amount);
  let size = length(bent);
  return select(normal, bent / max(size, 1e-4), size > 1e-4);
}
