// The linear light that a surface gives off, to add to its shaded colour.
//   mask       0..1, often the base map's alpha
//   base       linear colour
//   mixBase    0..1, how much the base colour tints the light
//   tint       linear colour
//   intensity  0..16
vec3 ambientEmission(float mask, vec3 base, float mixBase, vec3 tint, float intensity) {
  return mix(vec3(1.0), base, mixBase) * tint * (mask * intensity);
}
#pragma glslify: export(ambientEmission)
