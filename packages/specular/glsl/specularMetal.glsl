// The base colour of metal, which a grey matcap takes from dark to light. Linear; shade it like any base colour.
//   base                   linear colour
//   matcap                 linear, 0..1: sampled at specularMatcapUv, or from specularMetalMatcap
//   metallic               0..1, from specularMetalMask
//   darkColor, lightColor  linear colours
//   brightness             0..10, a factor on the matcap
vec3 specularMetal(vec3 base, float matcap, float metallic, vec3 darkColor, vec3 lightColor, float brightness) {
  return base * mix(vec3(1.0), mix(darkColor, lightColor, min(matcap * brightness, 1.0)), metallic);
}
#pragma glslify: export(specularMetal)
