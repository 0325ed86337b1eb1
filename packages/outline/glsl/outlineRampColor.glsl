// A line colour from the darkest end of a region's ramps.
//   cool, warm  linear, 0..1: the two ramps at u = 0 in the region's row
//   gamma       0.1..32, darkens and saturates
vec3 outlineRampColor(vec3 cool, vec3 warm, float gamma) {
  return pow(max(0.5 * (cool + warm), vec3(1e-12)), vec3(gamma));
}
#pragma glslify: export(outlineRampColor)
