// A line colour from the darkest end of a region's ramps.
//   cool, warm  linear, 0..1: the two ramps at u = 0 in the region's row
//   gamma       0.1..32, darkens and saturates
fn outlineRampColor(cool: vec3f, warm: vec3f, gamma: f32) -> vec3f {
  return pow(max(0.5 * (cool + warm), vec3f(1e-12)), vec3f(gamma));
}
