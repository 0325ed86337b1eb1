// The base colour of metal, which a grey matcap takes from dark to light. Linear; shade it like any base colour.
//   base                   linear colour
//   matcap                 linear, 0..1: sampled at specularMatcapUv, or from specularMetalMatcap
//   metallic               0..1, from specularMetalMask
//   darkColor, lightColor  linear colours
//   brightness             0..10, a factor on the matcap
fn specularMetal(
  base: vec3f, matcap: f32, metallic: f32, darkColor: vec3f, lightColor: vec3f, brightness: f32
) -> vec3f {
  return base * mix(vec3f(1.0), mix(darkColor, lightColor, min(matcap * brightness, 1.0)), metallic);
}
