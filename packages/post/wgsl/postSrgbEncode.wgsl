// A linear colour encoded as sRGB, for display. Apply it once, last.
//   color  linear; values outside 0..1 are clamped
fn postSrgbEncode(color: vec3f) -> vec3f {
  let clamped = saturate(color);
  return mix(12.92 * clamped, 1.055 * pow(clamped, vec3f(1.0 / 2.4)) - 0.055, step(vec3f(0.0031308), clamped));
}
