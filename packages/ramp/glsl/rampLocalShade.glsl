// A shade tint fitted to the colour under it: the linear factor on that colour in shadow.
//   base    linear, 0..1
//   tint    linear, 0..1, the shade of white
//   follow  0..1, how far a colour that the tint would turn muddy deepens in its own hue instead
//   chroma  0..1, the most colourfulness that a pale colour gains, as displayed; a rich one gains less
//   depth   0..1, the least that the shade is darker by, as displayed, down to half the colour's value
vec3 rampLocalShade(vec3 base, vec3 tint, float follow, float chroma, float depth) {
  // Roots are near enough to what the eye sees. Each is split into a value, and the rest.
  vec3 luma = vec3(0.2126, 0.7152, 0.0722);
  vec3 root = sqrt(max(base, vec3(0.001)));
  vec3 tintRoot = sqrt(max(tint, vec3(0.001)));
  float value = dot(root, luma);
  float tintedValue = dot(root * tintRoot, luma);
  float shadeValue = min(tintedValue, max(value - depth, 0.5 * value));
  vec3 own = root / value - 1.0;
  // A tint that must go deeper also gains colour, where it would otherwise turn grey.
  float deeper = clamp((value - shadeValue) / max(value - tintedValue, 0.001), 1.0, 2.0);
  vec3 tinted = own + deeper * (root * tintRoot / tintedValue - 1.0 - own);
  vec3 tintHue = tintRoot - dot(tintRoot, luma);
  float opposed = length(own) - dot(own, tintHue) / max(length(tintHue), 0.001);
  vec3 hue = mix(tinted, 1.15 * own, follow * smoothstep(0.05, 0.5, opposed));
  float most = 1.15 * length(own) + chroma / (shadeValue * (1.0 + 12.0 * dot(own, own)));
  vec3 shade = shadeValue * (1.0 + hue * min(most / max(length(hue), 0.001), 1.0)) / root;
  vec3 factor = clamp(shade, vec3(0.0), vec3(1.0));
  return factor * factor;
}
#pragma glslify: export(rampLocalShade)
