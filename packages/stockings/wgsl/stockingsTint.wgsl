// The linear factor on a shaded colour under sheer fabric: light facing the eye, dark toward the silhouette.
//   normal, toEye    unit vectors in one space
//   coverage         0..1, the stockings map's red: 0 is bare
//   pattern          0..1, its green: 1 takes the light colour; 0 without a map
//   weave            0..1, its blue at stockingsWeaveUv, or from stockingsWeave
//   power            0.1..8: higher widens the dark edge
//   hardness         0..1, the contrast from edge to middle
//   weaveUsage       0..1, how much the weave shows
//   threshold        0..1, where the transition colour lies between the other two
//   darkColor, transitionColor, lightColor
//                    0..4, linear factors
fn stockingsTint(
  normal: vec3f,
  toEye: vec3f,
  coverage: f32,
  pattern: f32,
  weave: f32,
  power: f32,
  hardness: f32,
  weaveUsage: f32,
  threshold: f32,
  darkColor: vec3f,
  transitionColor: vec3f,
  lightColor: vec3f,
) -> vec3f {
  let NoV = dot(normal, toEye);
  let facing = select(0.0, pow(clamp(NoV, 1e-9, 1.0), power), NoV > 0.0);
  let sheer = saturate((facing - 0.5 * hardness) / max(1.0 - hardness, 1e-4));
  let x = mix(sheer * mix(1.0, weave, weaveUsage), 1.0, pattern);
  // Each half is measured from its own end, so that both ends keep their colours at any threshold.
  let lower = mix(darkColor, transitionColor, saturate(x / max(threshold, 1e-4)));
  let tint = mix(lightColor, lower, saturate((1.0 - x) / max(1.0 - threshold, 1e-4)));
  return mix(vec3f(1.0), tint, coverage);
}
