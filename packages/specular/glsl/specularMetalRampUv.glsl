// Where to sample the ramp that colours metal's highlight. Without a ramp, use its x as a grey.
//   blinn  0..1, from specularBlinn
//   scale  0..100: higher is larger and flatter
vec2 specularMetalRampUv(float blinn, float scale) {
  return vec2(min(blinn * scale, 1.0), 0.5);
}
#pragma glslify: export(specularMetalRampUv)
