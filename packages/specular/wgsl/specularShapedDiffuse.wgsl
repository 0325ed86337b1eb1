// The factor on the diffuse light beside specularShaped, 0..0.96.
//   metallic      0..1, painted
//   metalDiffuse  0..1, what metal keeps, in place of a reflection of its surroundings
fn specularShapedDiffuse(metallic: f32, metalDiffuse: f32) -> f32 {
  return 0.96 * mix(1.0, metalDiffuse, metallic);
}
