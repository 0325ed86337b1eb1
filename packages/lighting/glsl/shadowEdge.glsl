// A cast shadow with a toon edge: 0 in shadow, 1 in light. The edge follows the half-way contour of the filtered
// comparison, which cuts across the corners of the map's texels.
//   visibility  0..1, from shadowCompare, or the mean of several
//   footprint   0..1, the change of visibility across a pixel, as from fwidth
//   softness    0..0.5, half the edge's width
//   strength    0..1, 0 casts no shadow
float shadowEdge(float visibility, float footprint, float softness, float strength) {
  float halfWidth = clamp(max(softness, footprint), 1e-4, 0.5);
  return mix(1.0, smoothstep(-halfWidth, halfWidth, visibility - 0.5), strength);
}
#pragma glslify: export(shadowEdge)
