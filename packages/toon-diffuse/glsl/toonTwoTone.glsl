// The surface's linear colour, between a dark and a bright tone.
//   lit                   0..1
//   base, shadowColor     linear colours
//   darkGain, brightGain  0..2, factors on the two tones
vec3 toonTwoTone(float lit, vec3 base, vec3 shadowColor, float darkGain, float brightGain) {
  return base * mix(shadowColor * darkGain, vec3(brightGain), lit);
}
#pragma glslify: export(toonTwoTone)
