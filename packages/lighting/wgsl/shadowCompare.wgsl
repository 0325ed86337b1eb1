// How much of the light reaches a point, 0..1, changing continuously between texels. Outside the map it is 1.
// Needs highp.
//   mapPosition  from shadowPosition
//   tapDepths    0..1, the map at shadowTapUv for the corners (0, 0), (1, 0), (0, 1) and (1, 1); 1 where empty
//   mapSize      16..8192, the square map's side in texels
fn shadowCompare(mapPosition: vec3f, tapDepths: vec4f, mapSize: f32) -> f32 {
  // Ground beyond the far plane is still shaded by whatever the map holds, and lit where it holds nothing.
  let reached = step(vec4f(min(mapPosition.z, 0.9999)), tapDepths);
  let weight = fract(mapPosition.xy * mapSize - 0.5);
  let rows = mix(reached.xz, reached.yw, weight.x);
  let outside = step(vec2f(0.5), abs(mapPosition.xy - 0.5));
  return max(mix(rows.x, rows.y, weight.y), max(outside.x, outside.y));
}
