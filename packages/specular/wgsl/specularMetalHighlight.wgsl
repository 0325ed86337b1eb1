// The highlight on metal, which is weaker in shadow. Linear; add it to the shaded colour.
//   ramp            linear colour, sampled at specularMetalRampUv
//   size            0..1, the light map's blue; 1 without a map
//   metallic        0..1, from specularMetalMask
//   lit             0..1
//   color           linear colour
//   strength        0..10
//   shadowStrength  0..1, how much of it is left in shadow
fn specularMetalHighlight(
  ramp: vec3f, size: f32, metallic: f32, lit: f32, color: vec3f, strength: f32, shadowStrength: f32
) -> vec3f {
  return ramp * color * (size * metallic * strength * mix(shadowStrength, 1.0, lit));
}
