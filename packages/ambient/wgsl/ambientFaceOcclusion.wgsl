// A face's occlusion, 0..1: painted in the eyes and mouth, and open elsewhere.
//   featureMask       0..1, the face map's red: above 0.2 in the eyes and mouth
//   featureOcclusion  0..1, the face map's green
fn ambientFaceOcclusion(featureMask: f32, featureOcclusion: f32) -> f32 {
  return select(1.0, featureOcclusion, featureMask > 0.2);
}
