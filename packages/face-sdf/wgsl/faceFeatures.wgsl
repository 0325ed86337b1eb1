// How lit a point of a face is, 0..1, with the eyes and mouth keeping their painted light.
//   lit           0..1, from faceShadow
//   featureMask   0..1, the face map's red: above 0.5 in the eyes and mouth
//   featureLight  0..1, the face map's green
fn faceFeatures(lit: f32, featureMask: f32, featureLight: f32) -> f32 {
  return select(lit, featureLight, featureMask > 0.5);
}
