// The linear factor on the base colour, for a ramp that covers only the shadow side.
//   ramp  linear colour, sampled at rampShadowUv
//   lit   0..1
fn rampShadowSide(ramp: vec3f, lit: f32) -> vec3f {
  return mix(ramp, vec3f(1.0), lit);
}
