vec3 rampGradientSegment(vec3 color, float x, float start, vec4 stop) {
  // Measured back from the stop, so that of two stops at one position the later wins there.
  return mix(stop.rgb, color, clamp((stop.w - x) / max(stop.w - start, 1e-6), 0.0, 1.0));
}

// The linear colour at a place in a gradient of eight stops.
//   x                    0..1, such as how lit the point is
//   lowStops, highStops  a stop a column: linear red, green and blue, then a position, 0..1, never descending.
//                        A shorter gradient repeats its last stop.
vec3 rampGradient(float x, mat4 lowStops, mat4 highStops) {
  vec3 color = rampGradientSegment(lowStops[0].rgb, x, lowStops[0].w, lowStops[1]);
  color = rampGradientSegment(color, x, lowStops[1].w, lowStops[2]);
  color = rampGradientSegment(color, x, lowStops[2].w, lowStops[3]);
  color = rampGradientSegment(color, x, lowStops[3].w, highStops[0]);
  color = rampGradientSegment(color, x, highStops[0].w, highStops[1]);
  color = rampGradientSegment(color, x, highStops[1].w, highStops[2]);
  return rampGradientSegment(color, x, highStops[2].w, highStops[3]);
}
#pragma glslify: export(rampGradient)
