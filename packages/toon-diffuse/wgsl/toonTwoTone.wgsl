// The surface's linear colour, between a dark and a bright tone.
//   lit                   0..1
//   base, shadowColor     linear colours
//   darkGain, brightGain  0..2, factors on the two tones
fn toonTwoTone(lit: f32, base: vec3f, shadowColor: vec3f, darkGain: f32, brightGain: f32) -> vec3f {
  return base * mix(shadowColor * darkGain, vec3f(brightGain), lit);
}
