// Skin's linear colour, with the glow of light scattered beneath it.
//   diffuse  linear colour of the shaded surface
//   ramp     linear colour, sampled at rampSkinUv
//   base     linear colour
//   mixBase  0..1, how much unshaded base colour shows
vec3 rampSkin(vec3 diffuse, vec3 ramp, vec3 base, float mixBase) {
  return mix(diffuse * ramp, base, mixBase);
}
#pragma glslify: export(rampSkin)
