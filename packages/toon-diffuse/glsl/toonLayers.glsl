// Two layers of shadow. x is how lit the point is, and y how deep in the second shadow; each is 0..1.
//   halfLambert   0..1
//   bias          0..1, vertex red times the light map's green: 0.5 is neutral, and below 0.09 is never lit
//   footprint     0..1, the change of halfLambert across a pixel, as from fwidth; 0 for no antialiasing
//   lightArea     0..1, the threshold between light and the first shadow
//   secondShadow  0..1, the threshold between the two shadows, where bias is below 0.09
vec2 toonLayers(float halfLambert, float bias, float footprint, float lightArea, float secondShadow) {
  // The two lines cross at 0.5, so the lower one is always the right one.
  float stretched = min(1.2 * bias - 0.1, 1.25 * bias - 0.125);
  vec2 margin = vec2(halfLambert + stretched - 2.0 * lightArea, 2.0 * secondShadow - halfLambert - bias);
  vec2 inside = clamp(margin / max(footprint, 1e-4) + 0.5, 0.0, 1.0);
  float canBeLit = step(0.09, bias);
  return inside * vec2(canBeLit, 1.0 - canBeLit);
}
#pragma glslify: export(toonLayers)
