// A face's base colour under its expression map. Linear. Each amount is 0 at rest.
//   base                                linear colour
//   masks                               0..1, the map: red for the cheeks, green for a full blush, blue for gloom
//   cheekColor, blushColor, gloomColor  linear colours, which multiply the base
//   cheek, blush, gloom                 0..1, the amount of each
fn faceExpression(
  base: vec3f, masks: vec3f, cheekColor: vec3f, cheek: f32, blushColor: vec3f, blush: f32, gloomColor: vec3f, gloom: f32
) -> vec3f {
  let weights = masks * vec3f(cheek, blush, gloom);
  let flush = mix(vec3f(1.0), cheekColor, weights.r) * mix(vec3f(1.0), blushColor, weights.g);
  return base * flush * mix(vec3f(1.0), gloomColor, weights.b);
}
