// A highlight that is a clamped GGX lobe or a painted shape, in the colour that the material reflects. Linear.
//   lobe            0 or more, a channel of specularGgx for a white metal
//   band            0..1, from specularShapedBand
//   base            linear colour
//   metallic, mask  0..1, painted
//   shape           0 for the lobe, 1 for the band
//   color           linear colour
//   strength        0..20
vec3 specularShaped(
  float lobe, float band, vec3 base, float metallic, float mask, float shape, vec3 color, float strength
) {
  return mix(vec3(0.04), base, metallic) * color * (strength * mix(min(lobe * mask, 1.0), band, shape));
}
#pragma glslify: export(specularShaped)
