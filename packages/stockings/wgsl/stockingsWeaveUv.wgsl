// Where to sample the weave, in a map that repeats or with stockingsWeave.
//   uv      the mesh's texture coordinates
//   tiling  1..100, tiles to a unit of uv
fn stockingsWeaveUv(uv: vec2f, tiling: f32) -> vec2f {
  return uv * tiling;
}
