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
vec3 stockingsTint(
  vec3 normal,
  vec3 toEye,
  float coverage,
  float pattern,
  float weave,
  float power,
  float hardness,
  float weaveUsage,
  float threshold,
  vec3 darkColor,
  vec3 transitionColor,
  vec3 lightColor
) {
  float NoV = dot(normal, toEye);
  float facing = NoV > 0.0 ? pow(clamp(NoV, 1e-9, 1.0), power) : 0.0;
  float sheer = clamp((facing - 0.5 * hardness) / max(1.0 - hardness, 1e-4), 0.0, 1.0);
  float x = mix(sheer * mix(1.0, weave, weaveUsage), 1.0, pattern);
  // Each half is measured from its own end, so that both ends keep their colours at any threshold.
  vec3 lower = mix(darkColor, transitionColor, clamp(x / max(threshold, 1e-4), 0.0, 1.0));
  vec3 tint = mix(lightColor, lower, clamp((1.0 - x) / max(1.0 - threshold, 1e-4), 0.0, 1.0));
  return mix(vec3(1.0), tint, coverage);
}
#pragma glslify: export(stockingsTint)
