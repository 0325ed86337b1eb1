// The light that a rim adds to a shaded colour.
//   rim         0..1
//   color       linear, the shaded colour
//   lightColor  linear
//   tint        linear, 0..1
//   brightness  0..4
//   mixAlbedo   0..1, how much of the shaded colour the rim takes on
fn rimColor(rim: f32, color: vec3f, lightColor: vec3f, tint: vec3f, brightness: f32, mixAlbedo: f32) -> vec3f {
  return rim * brightness * lightColor * tint * mix(vec3f(1.0), color, mixAlbedo);
}
