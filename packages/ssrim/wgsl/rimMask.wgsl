// A rim, 0..1, weakened on the unlit side and where a map masks it.
//   rim             0..1
//   lit             0..1
//   mask            0..1, the light map's red; 1 without a map
//   shadowStrength  0..1, how much of the rim is left in shadow
//   maskStrength    0..1, how far the mask counts
fn rimMask(rim: f32, lit: f32, mask: f32, shadowStrength: f32, maskStrength: f32) -> f32 {
  return rim * mix(shadowStrength, 1.0, lit) * mix(1.0, mask, maskStrength);
}
