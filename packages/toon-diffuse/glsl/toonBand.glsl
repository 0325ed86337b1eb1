// How lit a point is: 0 in shadow, 1 in light.
//   halfLambert  0..1
//   bias         0..1, painted: 0 is always in shadow, 0.5 is neutral
//   footprint    0..1, the change of halfLambert across a pixel, as from fwidth; 0 for no antialiasing
//   center       -1..1, moves the edge toward the light
//   softness     0..1, half the edge's width, in the units of halfLambert
float toonBand(float halfLambert, float bias, float footprint, float center, float softness) {
  float edge = 1.0 - bias + center;
  // smoothstep is undefined for equal edges.
  float halfWidth = max(max(softness, 0.5 * footprint), 1e-4);
  // A soft or moved edge would otherwise let light into a painted shadow.
  float unshadowed = clamp(bias * 50.0, 0.0, 1.0);
  return smoothstep(-halfWidth, halfWidth, halfLambert - edge) * unshadowed;
}
#pragma glslify: export(toonBand)
