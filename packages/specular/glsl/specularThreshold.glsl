// A flat highlight of one colour. Linear.
//   blinn      0..1, from specularBlinn
//   size       0..1, the light map's blue: 0 never shines
//   mask       0..1, the light map's red
//   footprint  0..1, the change of blinn + size across a pixel, as from fwidth; 0 for no antialiasing
//   color      linear colour
//   strength   0..2
vec3 specularThreshold(float blinn, float size, float mask, float footprint, vec3 color, float strength) {
  float inside = clamp((blinn + size - 1.0) / max(footprint, 1e-4) + 0.5, 0.0, 1.0);
  return color * (min(blinn, size) > 0.0 ? inside * mask * strength : 0.0);
}
#pragma glslify: export(specularThreshold)
