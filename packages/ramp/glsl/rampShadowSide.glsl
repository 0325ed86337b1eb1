// The linear factor on the base colour, for a ramp that covers only the shadow side.
//   ramp  linear colour, sampled at rampShadowUv
//   lit   0..1
vec3 rampShadowSide(vec3 ramp, float lit) {
  return mix(ramp, vec3(1.0), lit);
}
#pragma glslify: export(rampShadowSide)
