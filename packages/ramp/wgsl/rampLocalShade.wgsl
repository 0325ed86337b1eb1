// A shade tint fitted to the colour under it: the linear factor on that colour in shadow.
//   base    linear, 0..1
//   tint    linear, 0..1, the shade of white
//   follow  0..1, how far a colour that the tint would turn muddy deepens in its own hue instead
//   chroma  0..1, the most colourfulness that a pale colour gains, as displayed; a rich one gains less
//   depth   0..1, the least that the shade is darker by, as displayed, down to half the colour's value
fn rampLocalShade(base: vec3f, tint: vec3f, follow: f32, chroma: f32, depth: f32) -> vec3f {
  // Roots are near enough to what the eye sees. Each is split into a value, and the rest.
  let luma = vec3f(0.2126, 0.7152, 0.0722);
  let root = sqrt(max(base, vec3f(0.001)));
  let tintRoot = sqrt(max(tint, vec3f(0.001)));
  let value = dot(root, luma);
  let tintedValue = dot(root * tintRoot, luma);
  let shadeValue = min(tintedValue, max(value - depth, 0.5 * value));
  let own = root / value - 1.0;
  // A tint that must go deeper also gains colour, where it would otherwise turn grey.
  let deeper = clamp((value - shadeValue) / max(value - tintedValue, 0.001), 1.0, 2.0);
  let tinted = own + deeper * (root * tintRoot / tintedValue - 1.0 - own);
  let tintHue = tintRoot - dot(tintRoot, luma);
  let opposed = length(own) - dot(own, tintHue) / max(length(tintHue), 0.001);
  let hue = mix(tinted, 1.15 * own, follow * smoothstep(0.05, 0.5, opposed));
  let most = 1.15 * length(own) + chroma / (shadeValue * (1.0 + 12.0 * dot(own, own)));
  let shade = shadeValue * (1.0 + hue * min(most / max(length(hue), 0.001), 1.0)) / root;
  let factor = clamp(shade, vec3f(0.0), vec3f(1.0));
  return factor * factor;
}
