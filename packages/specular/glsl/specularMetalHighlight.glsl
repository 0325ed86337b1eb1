// The highlight on metal, which is weaker in shadow. Linear; add it to the shaded colour.
//   ramp            linear colour, sampled at specularMetalRampUv
//   size            0..1, the light map's blue; 1 without a map
//   metallic        0..1, from specularMetalMask
//   lit             0..1
//   color           linear colour
//   strength        0..10
//   shadowStrength  0..1, how much of it is left in shadow
vec3 specularMetalHighlight(
  vec3 ramp, float size, float metallic, float lit, vec3 color, float strength, float shadowStrength
) {
  return ramp * color * (size * metallic * strength * mix(shadowStrength, 1.0, lit));
}
#pragma glslify: export(specularMetalHighlight)
