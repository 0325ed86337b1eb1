// One of five linearly filtered taps that halve an image: xy is where to sample and z the weight. They sum to 1.
//   uv         0..1, the centre of the pixel being written
//   index      0, 1, 2, 3 or 4
//   texelSize  1 over the size of the image being read
fn postBloomDownTap(uv: vec2f, index: f32, texelSize: vec2f) -> vec3f {
  let middle = step(3.5, index);
  let corner = 2.0 * step(vec2f(0.25, 1.5), vec2f(fract(index * 0.5), index)) - 1.0;
  return vec3f(uv + corner * texelSize * (1.0 - middle), mix(0.125, 0.5, middle));
}
