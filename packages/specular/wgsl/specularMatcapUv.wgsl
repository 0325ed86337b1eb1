// Where to sample a matcap or sphere map, 0..1, with v = 0 at the image's top.
//   normal, toEye  unit vectors in one right-handed space
//   up             unit vector in that space: the world's up holds the image steady as the camera rolls
fn specularMatcapUv(normal: vec3f, toEye: vec3f, up: vec3f) -> vec2f {
  let side = cross(up, toEye);
  // Seen from straight above, any direction across the view will do.
  let spare = cross(toEye, select(vec3f(0.0, -1.0, 0.0), vec3f(0.0, 0.0, 1.0), abs(toEye.z) < 0.9));
  let across = select(spare, side, length(side) > 1e-4);
  let right = across / max(length(across), 1e-4);
  return 0.5 + vec2f(0.5, -0.5) * vec2f(dot(normal, right), dot(normal, cross(toEye, right)));
}
