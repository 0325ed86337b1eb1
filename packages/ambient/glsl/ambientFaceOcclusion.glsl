// A face's occlusion, 0..1: painted in the eyes and mouth, and open elsewhere.
//   featureMask       0..1, the face map's red: above 0.2 in the eyes and mouth
//   featureOcclusion  0..1, the face map's green
float ambientFaceOcclusion(float featureMask, float featureOcclusion) {
  return featureMask > 0.2 ? featureOcclusion : 1.0;
}
#pragma glslify: export(ambientFaceOcclusion)
