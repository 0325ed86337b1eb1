// A diagonal knit, 0..1. It fades to its mean, 0.5, before it is fine enough to make moiré. Needs highp.
//   weaveUv    from stockingsWeaveUv
//   footprint  0 or more, the change of weaveUv across a pixel, as from fwidth
//   threads    1..32, threads to a tile
float stockingsWeave(vec2 weaveUv, vec2 footprint, float threads) {
  // fract keeps the angle small, where a GPU's cosine is accurate.
  vec2 wave = cos(6.2831853 * fract(weaveUv * threads) - 3.1415927);
  // The threads run diagonally, so both axes add to their cycles a pixel. Aliasing starts at 0.5.
  float contrast = 1.0 - smoothstep(0.25, 0.5, (footprint.x + footprint.y) * threads);
  return 0.5 + 0.5 * wave.x * wave.y * contrast;
}
#pragma glslify: export(stockingsWeave)
