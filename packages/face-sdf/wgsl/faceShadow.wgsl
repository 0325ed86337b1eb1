// How lit a point of a face is: 0 in shadow, 1 in light.
//   value      0..1, from the face map: the threshold at which this texel goes dark
//   light      from faceLight
//   footprint  0..1, the change of value across a pixel, as from fwidth; 0 for no antialiasing
//   offset     -1..1, added to value, for more light
//   softness   0..0.5, half the edge's width, in the units of value
fn faceShadow(value: f32, light: vec4f, footprint: f32, offset: f32, softness: f32) -> f32 {
  // smoothstep is undefined for equal edges.
  let halfWidth = max(max(softness, 0.5 * footprint), 1e-4);
  return mix(light.w, smoothstep(-halfWidth, halfWidth, value + offset - light.x), light.z);
}
