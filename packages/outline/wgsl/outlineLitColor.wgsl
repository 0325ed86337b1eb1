// A line colour that is the surface's own, darkened by a colour, and half as bright away from the light.
//   base         linear, 0..1
//   halfLambert  0..1
//   color        linear, 0..1
fn outlineLitColor(base: vec3f, halfLambert: f32, color: vec3f) -> vec3f {
  let halved = max(0.5 * color, vec3f(0.0));
  return base * halved * sqrt(halved) * (0.5 + 0.5 * halfLambert);
}
