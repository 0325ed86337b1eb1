// One of five linearly filtered taps that halve an image: xy is where to sample and z the weight. They sum to 1.
//   uv         0..1, the centre of the pixel being written
//   index      0, 1, 2, 3 or 4
//   texelSize  1 over the size of the image being read
vec3 postBloomDownTap(vec2 uv, float index, vec2 texelSize) {
  float middle = step(3.5, index);
  vec2 corner = 2.0 * step(vec2(0.25, 1.5), vec2(fract(index * 0.5), index)) - 1.0;
  return vec3(uv + corner * texelSize * (1.0 - middle), mix(0.125, 0.5, middle));
}
#pragma glslify: export(postBloomDownTap)
