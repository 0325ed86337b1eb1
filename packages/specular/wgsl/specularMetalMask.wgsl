// How metallic a texel is, 0..1.
//   red        0..1, the light map's
//   threshold  0..1, the red above which a texel is metal
fn specularMetalMask(red: f32, threshold: f32) -> f32 {
  return saturate((red - threshold) * 25.0);
}
