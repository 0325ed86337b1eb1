// How much of the light reaches a point, 0..1, changing continuously between texels. Outside the map it is 1.
// Needs highp.
//   mapPosition  from shadowPosition
//   tapDepths    0..1, the map at shadowTapUv for the corners (0, 0), (1, 0), (0, 1) and (1, 1); 1 where empty
//   mapSize      16..8192, the square map's side in texels
float shadowCompare(vec3 mapPosition, vec4 tapDepths, float mapSize) {
  // Ground beyond the far plane is still shaded by whatever the map holds, and lit where it holds nothing.
  vec4 reached = step(vec4(min(mapPosition.z, 0.9999)), tapDepths);
  vec2 weight = fract(mapPosition.xy * mapSize - 0.5);
  vec2 rows = mix(reached.xz, reached.yw, weight.x);
  vec2 outside = step(vec2(0.5), abs(mapPosition.xy - 0.5));
  return max(mix(rows.x, rows.y, weight.y), max(outside.x, outside.y));
}
#pragma glslify: export(shadowCompare)
