// A colour with its bloom.
//   color      linear
//   glow       linear, the blurred result of postBloomBright
//   tint       linear, 0..1
//   intensity  0..4
vec3 postBloom(vec3 color, vec3 glow, vec3 tint, float intensity) {
  return color + glow * tint * intensity;
}
#pragma glslify: export(postBloom)
