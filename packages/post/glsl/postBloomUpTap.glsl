// One of nine linearly filtered taps that double an image: xy is where to sample and z the weight. They sum to 1.
//   uv         0..1, the centre of the pixel being written
//   index      0, 1, … 8
//   texelSize  1 over the size of the image being read
//   radius     0..2, texels between taps
vec3 postBloomUpTap(vec2 uv, float index, vec2 texelSize, float radius) {
  float row = floor((index + 0.5) / 3.0);
  vec2 offset = vec2(index - 3.0 * row, row) - 1.0;
  vec2 tent = 0.5 - 0.25 * abs(offset);
  return vec3(uv + offset * texelSize * radius, tent.x * tent.y);
}
#pragma glslify: export(postBloomUpTap)
