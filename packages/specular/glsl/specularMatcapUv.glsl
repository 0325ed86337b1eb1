// Where to sample a matcap or sphere map, 0..1, with v = 0 at the image's top.
//   normal, toEye  unit vectors in one right-handed space
//   up             unit vector in that space: the world's up holds the image steady as the camera rolls
vec2 specularMatcapUv(vec3 normal, vec3 toEye, vec3 up) {
  vec3 side = cross(up, toEye);
  // Seen from straight above, any direction across the view will do.
  vec3 spare = cross(toEye, abs(toEye.z) < 0.9 ? vec3(0.0, 0.0, 1.0) : vec3(0.0, -1.0, 0.0));
  vec3 across = length(side) > 1e-4 ? side : spare;
  vec3 right = across / max(length(across), 1e-4);
  return 0.5 + vec2(0.5, -0.5) * vec2(dot(normal, right), dot(normal, cross(toEye, right)));
}
#pragma glslify: export(specularMatcapUv)
