// Skin's linear colour, with the glow of light scattered beneath it.
//   diffuse  linear colour of the shaded surface
//   ramp     linear colour, sampled at rampSkinUv
//   base     linear colour
//   mixBase  0..1, how much unshaded base colour shows
fn rampSkin(diffuse: vec3f, ramp: vec3f, base: vec3f, mixBase: f32) -> vec3f {
  return mix(diffuse * ramp, base, mixBase);
}
