// The unit normal that a tangent-space normal map gives, in the space of normal.
//   texel    0..1 each, as sampled, with green toward the image's top
//   normal   unit vector
//   tangent  as in glTF: xyz along rising u, and w, 1 or -1, such that cross(normal, xyz) * w points up the image
//   scale    0..4, the depth of the relief
vec3 specularNormalMap(vec3 texel, vec3 normal, vec4 tangent, float scale) {
  // Interpolation leaves a tangent neither unit nor square to the normal.
  vec3 along = tangent.xyz - normal * dot(normal, tangent.xyz);
  vec3 across = along / max(length(along), 1e-4);
  vec3 bump = 2.0 * texel - 1.0;
  vec3 bent = (across * bump.x + cross(normal, across) * (tangent.w * bump.y)) * scale + normal * bump.z;
  float size = length(bent);
  return size > 1e-4 ? bent / max(size, 1e-4) : normal;
}
#pragma glslify: export(specularNormalMap)
