// Where to sample a ramp that covers only the shadow side, with the shadow's edge at its right end.
//   halfLambert  0..1
//   bias         0..1, painted: the edge lies at a halfLambert of 1 - bias
//   row          0..0.5, the v of a day row, from rampRow
//   width        0..1, how far the ramp reaches into the shadow, in the units of halfLambert
//   night        0 or 1: 1 moves to the same row in the image's lower half
vec2 rampShadowUv(float halfLambert, float bias, float row, float width, float night) {
  float depthInShadow = (1.0 - bias - halfLambert) / max(width, 1e-4);
  return vec2(1.0 - clamp(depthInShadow, 0.0, 1.0), row + 0.5 * step(0.5, night));
}
#pragma glslify: export(rampShadowUv)
