// The face's share, 0..1, in a mix with the body's shading. Where the two disagree it sides with the one that is
// further from its own edge, so the two shadow edges join in one line where a plain mix would leave a grey smear.
//   weight      0..1, as from faceNeckFade
//   value       0..1, from the face map, with any offset added
//   light       from faceLight
//   bodyMargin  -1..1, how far the body's half-Lambert lies from its edge
//   softness    0..0.5, half the width of the hand-over, in the units of value; at least a pixel's footprint
fn faceJoin(weight: f32, value: f32, light: vec4f, bodyMargin: f32, softness: f32) -> f32 {
  let faceMargin = mix(0.25, abs(value - light.x), light.z);
  // Each side's margin starts above the softness, so a weight of 0 or 1 always wins outright.
  let halfWidth = max(softness, 1e-4);
  let lead = weight * (faceMargin + halfWidth) - (1.0 - weight) * (abs(bodyMargin) + halfWidth);
  return smoothstep(-halfWidth, halfWidth, lead);
}
