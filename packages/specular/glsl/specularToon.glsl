// A flat highlight on cloth and skin, and a smooth coloured one on metal. Linear; multiply it by the direct light.
//   blinn                    0..1, from specularBlinn
//   size                     0..1, the light map's blue: 0 never shines
//   alpha                    0..1, the light map's alpha
//   base                     linear colour
//   footprint                0..1, the change of blinn + size across a pixel, as from fwidth; 0 for no antialiasing
//   strength, metalStrength  0..1 and 0..10, of the two highlights
//   metalAlpha               0..1, the alpha that marks metal
//   brightness               0..10, a factor on both
vec3 specularToon(
  float blinn,
  float size,
  float alpha,
  vec3 base,
  float footprint,
  float strength,
  float metalStrength,
  float metalAlpha,
  float brightness
) {
  // The edge may not spread to where either term is 0.
  float width = max(min(footprint, 2.0 * min(blinn, size)), 1e-4);
  float inside = clamp((blinn + size - 1.04) / width + 0.5, 0.0, 1.0);
  float metallic = clamp(1.0 - 10.0 * abs(alpha - metalAlpha), 0.0, 1.0);
  return mix(vec3(inside * strength), base * (blinn * size * metalStrength), metallic) * brightness;
}
#pragma glslify: export(specularToon)
