// One of nine linearly filtered taps that double an image: xy is where to sample and z the weight. They sum to 1.
//   uv         0..1, the centre of the pixel being written
//   index      0, 1, … 8
//   texelSize  1 over the size of the image being read
//   radius     0..2, texels between taps
fn postBloomUpTap(uv: vec2f, index: f32, texelSize: vec2f, radius: f32) -> vec3f {
  let row = floor((index + 0.5) / 3.0);
  let offset = vec2f(index - 3.0 * row, row) - 1.0;
  let tent = 0.5 - 0.25 * abs(offset);
  return vec3f(uv + offset * texelSize * radius, tent.x * tent.y);
}
