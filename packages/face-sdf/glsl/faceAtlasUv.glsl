// Where to sample an atlas of expressions, for a patch whose coordinates span a whole image.
//   uv             0..1
//   columns, rows  1..16, whole
//   cell           0..255, counted row by row from the top left; it is rounded, and wraps around
vec2 faceAtlasUv(vec2 uv, float columns, float rows, float cell) {
  vec2 size = max(floor(vec2(columns, rows) + 0.5), vec2(1.0));
  float index = floor(cell + 0.5);
  float row = floor((index + 0.5) / size.x);
  vec2 corner = vec2(index - row * size.x, row - size.y * floor((row + 0.5) / size.y));
  return (corner + uv) / size;
}
#pragma glslify: export(faceAtlasUv)
