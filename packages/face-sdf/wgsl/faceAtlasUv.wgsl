// Where to sample an atlas of expressions, for a patch whose coordinates span a whole image.
//   uv             0..1
//   columns, rows  1..16, whole
//   cell           0..255, counted row by row from the top left; it is rounded, and wraps around
fn faceAtlasUv(uv: vec2f, columns: f32, rows: f32, cell: f32) -> vec2f {
  let size = max(floor(vec2f(columns, rows) + 0.5), vec2f(1.0));
  let index = floor(cell + 0.5);
  let row = floor((index + 0.5) / size.x);
  let corner = vec2f(index - row * size.x, row - size.y * floor((row + 0.5) / size.y));
  return (corner + uv) / size;
}
