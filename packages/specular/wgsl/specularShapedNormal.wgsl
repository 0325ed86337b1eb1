// The unit normal for a painted highlight: a sphere's near the head, and the surface's own beyond.
//   normal                unit vector
//   position, headCenter  in its space
//   radius                0 or more, where the sphere's normal has faded out; it starts to at half of that
fn specularShapedNormal(normal: vec3f, position: vec3f, headCenter: vec3f, radius: f32) -> vec3f {
  let offset = position - headCenter;
  let range = length(offset);
  let bent = mix(offset / max(range, 1e-4), normal, clamp(2.0 * range / max(radius, 0.001) - 1.0, 0.0, 1.0));
  return bent / max(length(bent), 1e-4);
}
