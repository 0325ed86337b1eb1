// How much rim, 0..1, a surface takes as it turns from the eye. It needs no depth, and floods flat surfaces.
//   normal, toEye  unit, in one space
//   halfLambert    0..1
//   power          0.5..16, higher is narrower
//   lightMask      0..1, how far the rim keeps to the lit side
fn rimFresnel(normal: vec3f, toEye: vec3f, halfLambert: f32, power: f32, lightMask: f32) -> f32 {
  return pow(saturate(1.0 - dot(normal, toEye)), power) * mix(1.0, halfLambert, lightMask);
}
