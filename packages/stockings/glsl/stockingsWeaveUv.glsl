// Where to sample the weave, in a map that repeats or with stockingsWeave.
//   uv      the mesh's texture coordinates
//   tiling  1..100, tiles to a unit of uv
vec2 stockingsWeaveUv(vec2 uv, float tiling) {
  return uv * tiling;
}
#pragma glslify: export(stockingsWeaveUv)
