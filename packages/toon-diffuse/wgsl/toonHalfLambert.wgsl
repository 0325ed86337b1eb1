// Lambert's cosine, wrapped round to the far side: 0 facing away from the light, 1 facing it.
//   normal, toLight  unit vectors in one space
//   scale            0..0.5, the factor on the cosine
fn toonHalfLambert(normal: vec3f, toLight: vec3f, scale: f32) -> f32 {
  return scale * dot(normal, toLight) + 0.5;
}
