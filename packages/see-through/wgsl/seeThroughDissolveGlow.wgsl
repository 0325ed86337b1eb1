// The light of the band that is about to dissolve. Linear; add it to the shaded colour.
//   margin     from seeThroughDissolve
//   amount     0..1, as given to it: the band grows from nothing, so a whole character has none
//   width      0..0.5, in the units of amount
//   color      linear colour
//   intensity  0..20
fn seeThroughDissolveGlow(margin: f32, amount: f32, width: f32, color: vec3f, intensity: f32) -> vec3f {
  let band = min(width, amount);
  return color * (intensity * saturate(2.0 * (band - max(margin, 0.0)) / max(band, 1e-4)));
}
