// The linear colour at a place in a gradient of eight stops.
//   x                    0..1, such as how lit the point is
//   lowStops, highStops  a stop a column: linear red, green and blue, then a position, 0..1, never descending.
//                        A shorter gradient repeats its last stop.
vec3 rampGradient(float x, mat4 lowStops, mat4 highStops) {
  vec4 low = vec4(lowStops[0].w, lowStops[1].w, lowStops[2].w, lowStops[3].w);
  vec4 high = vec4(highStops[0].w, highStops[1].w, highStops[2].w, highStops[3].w);
  // Measured back from each stop, so that of two stops at one position the later wins there.
  vec4 beforeLow = clamp((low - x) / max(low - low.xxyz, vec4(1e-4)), 0.0, 1.0);
  vec4 beforeHigh = clamp((high - x) / max(high - vec4(low.w, high.xyz), vec4(1e-4)), 0.0, 1.0);
  vec3 color = mix(lowStops[1].rgb, lowStops[0].rgb, beforeLow.y);
  color = mix(lowStops[2].rgb, color, beforeLow.z);
  color = mix(lowStops[3].rgb, color, beforeLow.w);
  color = mix(highStops[0].rgb, color, beforeHigh.x);
  color = mix(highStops[1].rgb, color, beforeHigh.y);
  color = mix(highStops[2].rgb, color, beforeHigh.z);
  return mix(highStops[3].rgb, color, beforeHigh.w);
}
#pragma glslify: export(rampGradient)
