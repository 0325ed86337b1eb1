// An sRGB colour decoded to linear.
//   color  sRGB; values outside 0..1 are clamped
fn postSrgbDecode(color: vec3f) -> vec3f {
  let clamped = saturate(color);
  return mix(clamped / 12.92, pow((clamped + 0.055) / 1.055, vec3f(2.4)), step(vec3f(0.04045), clamped));
}
