// A linear colour with a matcap multiplied in, added, or both.
//   color          linear colour
//   matcap         linear colour, sampled at specularMatcapUv
//   mask           0..1, painted; 1 without a map
//   multiply, add  0..1 and 0..4, the weights of the two ways to blend
vec3 specularMatcap(vec3 color, vec3 matcap, float mask, float multiply, float add) {
  return color * mix(vec3(1.0), matcap, mask * multiply) + matcap * (mask * add);
}
#pragma glslify: export(specularMatcap)
