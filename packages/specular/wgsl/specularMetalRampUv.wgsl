// Where to sample the ramp that colours metal's highlight. Without a ramp, use its x as a grey.
//   blinn  0..1, from specularBlinn
//   scale  0..100: higher is larger and flatter
fn specularMetalRampUv(blinn: f32, scale: f32) -> vec2f {
  return vec2f(min(blinn * scale, 1.0), 0.5);
}
