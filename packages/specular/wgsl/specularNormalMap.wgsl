// The unit normal that a tangent-space normal map gives, in the space of normal.
//   texel    0..1 each, as sampled, with green toward the image's top
//   normal   unit vector
//   tangent  as in glTF: xyz along rising u, and w, 1 or -1, such that cross(normal, xyz) * w points up the image
//   scale    0..4, the depth of the relief
fn specularNormalMap(texel: vec3f, normal: vec3f, tangent: vec4f, scale: f32) -> vec3f {
  // Interpolation leaves a tangent neither unit nor square to the normal.
  let along = tangent.xyz - normal * dot(normal, tangent.xyz);
  let across = along / max(length(along), 1e-4);
  let bump = 2.0 * texel - 1.0;
  let bent = (across * bump.x + cross(normal, across) * (tangent.w * bump.y)) * scale + normal * bump.z;
  let size = length(bent);
  return select(normal, bent / max(size, 1e-4), size > 1e-4);
}
