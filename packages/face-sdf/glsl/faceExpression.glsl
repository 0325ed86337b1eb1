// A face's base colour under its expression map. Linear. Each amount is 0 at rest.
//   base                                linear colour
//   masks                               0..1, the map: red for the cheeks, green for a full blush, blue for gloom
//   cheekColor, blushColor, gloomColor  linear colours, which multiply the base
//   cheek, blush, gloom                 0..1, the amount of each
vec3 faceExpression(
  vec3 base, vec3 masks, vec3 cheekColor, float cheek, vec3 blushColor, float blush, vec3 gloomColor, float gloom
) {
  vec3 weights = masks * vec3(cheek, blush, gloom);
  vec3 flush = mix(vec3(1.0), cheekColor, weights.r) * mix(vec3(1.0), blushColor, weights.g);
  return base * flush * mix(vec3(1.0), gloomColor, weights.b);
}
#pragma glslify: export(faceExpression)
