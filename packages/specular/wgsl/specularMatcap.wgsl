// A linear colour with a matcap multiplied in, added, or both.
//   color          linear colour
//   matcap         linear colour, sampled at specularMatcapUv
//   mask           0..1, painted; 1 without a map
//   multiply, add  0..1 and 0..4, the weights of the two ways to blend
fn specularMatcap(color: vec3f, matcap: vec3f, mask: f32, multiply: f32, add: f32) -> vec3f {
  return color * mix(vec3f(1.0), matcap, mask * multiply) + matcap * (mask * add);
}
