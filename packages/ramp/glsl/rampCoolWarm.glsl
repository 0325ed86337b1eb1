// Blends two ramps by the light's height: warm from overhead, cool from below. Linear.
//   cool, warm  linear colours, sampled at one place in the two ramps
//   toLight     unit vector in world space, y up
vec3 rampCoolWarm(vec3 cool, vec3 warm, vec3 toLight) {
  return mix(cool, warm, 0.5 * toLight.y + 0.5);
}
#pragma glslify: export(rampCoolWarm)
