// The linear light that a surface gives off, to add to its shaded colour.
//   mask       0..1, often the base map's alpha
//   base       linear colour
//   mixBase    0..1, how much the base colour tints the light
//   tint       linear colour
//   intensity  0..16
fn ambientEmission(mask: f32, base: vec3f, mixBase: f32, tint: vec3f, intensity: f32) -> vec3f {
  return mix(vec3f(1.0), base, mixBase) * tint * (mask * intensity);
}
