// The glow for postBloom, as a weighted mean of four blurs. Linear.
//   fine, medium, wide, widest  linear: the result of postBloomBright, each blurred twice as far as the last
//   weights                     0..1 each, in that order; only their proportions count
fn postBloomScales(fine: vec3f, medium: vec3f, wide: vec3f, widest: vec3f, weights: vec4f) -> vec3f {
  let shares = weights / max(dot(weights, vec4f(1.0)), 1e-4);
  return fine * shares.x + medium * shares.y + wide * shares.z + widest * shares.w;
}
