// How much line, 0..1, a surface takes where it turns away from the eye.
//   normal, toEye  unit, in one space
//   footprint      0..1, the change of their dot product across a pixel, as from fwidth
//   threshold      0..1, the dot product below which the line shows
//   softness       0..1, half the width of the line's edge
fn outlineFacing(normal: vec3f, toEye: vec3f, footprint: f32, threshold: f32, softness: f32) -> f32 {
  let halfWidth = max(max(softness, 0.5 * footprint), 1e-4);
  return 1.0 - smoothstep(-halfWidth, halfWidth, dot(normal, toEye) - threshold);
}
