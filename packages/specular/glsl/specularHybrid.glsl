// Blends a Blinn-Phong and a GGX highlight as a material's masks ask. Linear.
//   blinn          0..1, from specularBlinn
//   ggx            linear colour, from specularGgx
//   mask           0..1, where any highlight shows
//   metallic       0..1
//   occlusion      0..1, on the GGX highlight: 1 is open
//   blend          0..1, from Blinn-Phong to GGX
//   blinnStrength  0..2
//   intensity      0..10, of the GGX highlight
//   dimMetal       0..1: 1 multiplies both by 1 - metallic
vec3 specularHybrid(
  float blinn,
  vec3 ggx,
  float mask,
  float metallic,
  float occlusion,
  float blend,
  float blinnStrength,
  float intensity,
  float dimMetal
) {
  return mix(vec3(blinn * blinnStrength), ggx * (occlusion * intensity), blend) * (mask * (1.0 - dimMetal * metallic));
}
#pragma glslify: export(specularHybrid)
