// The glow for postBloom, as a weighted mean of four blurs. Linear.
//   fine, medium, wide, widest  linear: the result of postBloomBright, each blurred twice as far as the last
//   weights                     0..1 each, in that order; only their proportions count
vec3 postBloomScales(vec3 fine, vec3 medium, vec3 wide, vec3 widest, vec4 weights) {
  vec4 shares = weights / max(dot(weights, vec4(1.0)), 1e-4);
  return fine * shares.x + medium * shares.y + wide * shares.z + widest * shares.w;
}
#pragma glslify: export(postBloomScales)
