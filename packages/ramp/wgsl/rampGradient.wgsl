// The linear colour at a place in a gradient of eight stops.
//   x                    0..1, such as how lit the point is
//   lowStops, highStops  a stop a column: linear red, green and blue, then a position, 0..1, never descending.
//                        A shorter gradient repeats its last stop.
fn rampGradient(x: f32, lowStops: mat4x4f, highStops: mat4x4f) -> vec3f {
  let low = vec4f(lowStops[0].w, lowStops[1].w, lowStops[2].w, lowStops[3].w);
  let high = vec4f(highStops[0].w, highStops[1].w, highStops[2].w, highStops[3].w);
  // Measured back from each stop, so that of two stops at one position the later wins there.
  let beforeLow = saturate((low - x) / max(low - low.xxyz, vec4f(1e-4)));
  let beforeHigh = saturate((high - x) / max(high - vec4f(low.w, high.xyz), vec4f(1e-4)));
  var color = mix(lowStops[1].rgb, lowStops[0].rgb, beforeLow.y);
  color = mix(lowStops[2].rgb, color, beforeLow.z);
  color = mix(lowStops[3].rgb, color, beforeLow.w);
  color = mix(highStops[0].rgb, color, beforeHigh.x);
  color = mix(highStops[1].rgb, color, beforeHigh.y);
  color = mix(highStops[2].rgb, color, beforeHigh.z);
  return mix(highStops[3].rgb, color, beforeHigh.w);
}
