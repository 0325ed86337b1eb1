// How metallic a texel is, 0..1.
//   red        0..1, the light map's
//   threshold  0..1, the red above which a texel is metal
float specularMetalMask(float red, float threshold) {
  return clamp((red - threshold) * 25.0, 0.0, 1.0);
}
#pragma glslify: export(specularMetalMask)
