// Lambert's cosine, wrapped round to the far side: 0 facing away from the light, 1 facing it.
//   normal, toLight  unit vectors in one space
//   scale            0..0.5, the factor on the cosine
float toonHalfLambert(vec3 normal, vec3 toLight, float scale) {
  return scale * dot(normal, toLight) + 0.5;
}
#pragma glslify: export(toonHalfLambert)
