// A face's base colour with a blush that one mask places. Linear.
//   base    linear colour
//   mask    0..1, the base map's alpha on a Genshin face
//   color   linear colour, which multiplies the base
//   amount  0..1: 0 at rest
fn faceBlush(base: vec3f, mask: f32, color: vec3f, amount: f32) -> vec3f {
  return base * mix(vec3f(1.0), color, mask * amount);
}
