// A colour with its contrast and saturation changed: linear, 0..1. Black, white and hues stay as they are.
//   color       linear, 0..1, after tone mapping
//   contrast    0.5..2, about a linear grey of 0.25: 1 changes nothing
//   saturation  0..2: 0 is grey, and 1 changes nothing
fn postGrade(color: vec3f, contrast: f32, saturation: f32) -> vec3f {
  let c = saturate(color);
  let luminance = dot(c, vec3f(0.2126, 0.7152, 0.0722));
  // Clipping a channel would turn the hue, so saturation stops where the least reaches 0.
  let most = max(luminance / max(luminance - min(c.r, min(c.g, c.b)), 1e-4), 1.0);
  let vivid = max(mix(vec3f(luminance), c, min(saturation, most)), vec3f(0.0));
  let peak = max(max(vivid.r, max(vivid.g, vivid.b)), 1e-4);
  // An S-curve on the root of the largest channel, which the others follow in proportion.
  let root = sqrt(peak);
  let sides = pow(saturate(vec2f(root, 1.0 - root)), vec2f(contrast));
  let curved = sides.x / (sides.x + sides.y);
  return vivid / peak * (curved * curved);
}
