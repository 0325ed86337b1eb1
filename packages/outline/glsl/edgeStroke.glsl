// How much of a pixel, 0..1, a stroke covers. Its style depends on the place on the model and not on the edge,
// so a chain of short edges reads as one stroke, which stays put as the model moves. Needs highp.
//   coordinates   edgeCoordinates, interpolated, times the fragment's w
//   bindPosition  metres: the ends' positions before posing, interpolated
//   strokeWidth   0..32, from edgeWidth
//   footprint     0..4, CSS pixels to a device pixel
//   taper         0..1, how far the stroke thins where the brush lifts; at 1 it comes to points
//   brush         0..1, how dry the brush is: streaks and ragged sides
//   frequency     0..40, about how many times the brush presses in a metre
float edgeStroke(
  vec4 coordinates, vec3 bindPosition, float strokeWidth, float footprint, float taper, float brush,
  float frequency
) {
  vec2 span = coordinates.zw;
  vec2 offset = coordinates.xy - span * clamp(dot(coordinates.xy, span) / max(dot(span, span), 1e-12), 0.0, 1.0);
  vec3 place = bindPosition * frequency;
  // Bristles change quickly across the stroke and slowly along it, whichever way the edge runs.
  vec3 bristles = place.zxy * 2.3 + vec3(offset, offset.x - offset.y) * 1.5 / max(strokeWidth, 6.0);
  mat3 places = mat3(place, bristles, place * 5.7);
  vec3 noise = vec3(0.0);
  for (int index = 0; index < 3; index++) {
    vec3 x = places[index];
    vec3 warp = smoothstep(vec3(0.0), vec3(0.5), abs(fract(x.yzx * 0.73 + x.zxy * 0.41) - 0.5));
    noise[index] = dot(smoothstep(vec3(0.0), vec3(0.5), abs(fract(x + 0.6 * warp) - 0.5)), vec3(1.0 / 3.0));
  }
  float pressure = smoothstep(0.1, 0.75, noise.x);
  float radius = 0.5 * strokeWidth * mix(1.0, pressure, taper) * (1.0 - 0.4 * brush * noise.z);
  vec2 sides = clamp((vec2(radius, -radius) - length(offset)) / max(footprint, 1e-4) + 0.5, 0.0, 1.0);
  return (sides.x - sides.y) * smoothstep(-0.15, 0.0, noise.y - brush * (0.75 - 0.35 * pressure));
}
#pragma glslify: export(edgeStroke)
