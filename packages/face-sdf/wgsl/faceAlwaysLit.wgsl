// How lit a point of a face is, 0..1, with the eyes, lashes and brows kept out of its shadow.
//   lit       0..1, from faceShadow
//   mask      0..1, painted: 1 is always lit
//   strength  0..1
fn faceAlwaysLit(lit: f32, mask: f32, strength: f32) -> f32 {
  return mix(lit, 1.0, mask * strength);
}
