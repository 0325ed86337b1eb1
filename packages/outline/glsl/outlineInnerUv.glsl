// Where to sample a linearly filtered texture so that its texels' edges stay crisp at any zoom.
// Choose the mip level from the original uv, or use none. Needs highp.
//   uv         texture coordinates
//   footprint  0..1, the change of uv across a pixel, as from fwidth
//   mapSize    1..8192, the texture's size in texels
//   softness   0..4, the width of a texel's edge in pixels
vec2 outlineInnerUv(vec2 uv, vec2 footprint, vec2 mapSize, float softness) {
  vec2 texel = uv * mapSize;
  vec2 seam = floor(texel + 0.5);
  vec2 blur = clamp(footprint * mapSize * softness, vec2(1e-4), vec2(1.0));
  return (seam + clamp((texel - seam) / blur, vec2(-0.5), vec2(0.5))) / mapSize;
}
#pragma glslify: export(outlineInnerUv)
