// The factor on the diffuse light beside specularShaped, 0..0.96.
//   metallic      0..1, painted
//   metalDiffuse  0..1, what metal keeps, in place of a reflection of its surroundings
float specularShapedDiffuse(float metallic, float metalDiffuse) {
  return 0.96 * mix(1.0, metalDiffuse, metallic);
}
#pragma glslify: export(specularShapedDiffuse)
