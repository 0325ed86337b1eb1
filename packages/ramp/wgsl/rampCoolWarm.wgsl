// Blends two ramps by the light's height: warm from overhead, cool from below. Linear.
//   cool, warm  linear colours, sampled at one place in the two ramps
//   toLight     unit vector in world space, y up
fn rampCoolWarm(cool: vec3f, warm: vec3f, toLight: vec3f) -> vec3f {
  return mix(cool, warm, 0.5 * toLight.y + 0.5);
}
