// The centre of one of the four texels that shadowCompare weighs. Needs highp.
//   mapPosition  from shadowPosition
//   corner       (0, 0), (1, 0), (0, 1) or (1, 1)
//   mapSize      16..8192, the square map's side in texels
vec2 shadowTapUv(vec3 mapPosition, vec2 corner, float mapSize) {
  return (floor(mapPosition.xy * mapSize - 0.5) + corner + 0.5) / mapSize;
}
#pragma glslify: export(shadowTapUv)
