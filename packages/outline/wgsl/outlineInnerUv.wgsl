// Where to sample a linearly filtered texture so that its texels' edges stay crisp at any zoom.
// Choose the mip level from the original uv, or use none. Needs highp.
//   uv         texture coordinates
//   footprint  0..1, the change of uv across a pixel, as from fwidth
//   mapSize    1..8192, the texture's size in texels
//   softness   0..4, the width of a texel's edge in pixels
fn outlineInnerUv(uv: vec2f, footprint: vec2f, mapSize: vec2f, softness: f32) -> vec2f {
  let texel = uv * mapSize;
  let seam = floor(texel + 0.5);
  let blur = clamp(footprint * mapSize * softness, vec2f(1e-4), vec2f(1.0));
  return (seam + clamp((texel - seam) / blur, vec2f(-0.5), vec2f(0.5))) / mapSize;
}
