// A highlight that is a clamped GGX lobe or a painted shape, in the colour that the material reflects. Linear.
//   lobe            0 or more, a channel of specularGgx for a white metal
//   band            0..1, from specularShapedBand
//   base            linear colour
//   metallic, mask  0..1, painted
//   shape           0 for the lobe, 1 for the band
//   color           linear colour
//   strength        0..20
fn specularShaped(
  lobe: f32, band: f32, base: vec3f, metallic: f32, mask: f32, shape: f32, color: vec3f, strength: f32
) -> vec3f {
  return mix(vec3f(0.04), base, metallic) * color * (strength * mix(min(lobe * mask, 1.0), band, shape));
}
