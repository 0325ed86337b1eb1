// A colour with its contrast and saturation changed: linear, 0..1. Black, white and hues stay as they are.
//   color       linear, 0..1, after tone mapping
//   contrast    0.5..2, about a linear grey of 0.25: 1 changes nothing
//   saturation  0..2: 0 is grey, and 1 changes nothing
vec3 postGrade(vec3 color, float contrast, float saturation) {
  vec3 c = clamp(color, 0.0, 1.0);
  float luminance = dot(c, vec3(0.2126, 0.7152, 0.0722));
  // Clipping a channel would turn the hue, so saturation stops where the least reaches 0.
  float most = max(luminance / max(luminance - min(c.r, min(c.g, c.b)), 1e-4), 1.0);
  vec3 vivid = max(mix(vec3(luminance), c, min(saturation, most)), vec3(0.0));
  float peak = max(max(vivid.r, max(vivid.g, vivid.b)), 1e-4);
  // An S-curve on the root of the largest channel, which the others follow in proportion.
  float root = sqrt(peak);
  vec2 sides = pow(clamp(vec2(root, 1.0 - root), 0.0, 1.0), vec2(contrast));
  float curved = sides.x / (sides.x + sides.y);
  return vivid / peak * (curved * curved);
}
#pragma glslify: export(postGrade)
