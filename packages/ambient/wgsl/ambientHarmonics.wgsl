// The linear colour of a white matte surface under an environment's light.
//   normal            unit vector in the environment's space, y up
//   red, green, blue  nine coefficients each, column by column, of 1, y, z, x, xy, yz, 2zz - xx - yy, xz, xx - yy
//   flatten           0..1: 1 gives the environment's mean colour in every direction
//   strength          0..4
fn ambientHarmonics(normal: vec3f, red: mat3x3f, green: mat3x3f, blue: mat3x3f, flatten: f32, strength: f32) -> vec3f {
  let n = normal * (1.0 - flatten);
  let squared = n * n;
  let a = vec3f(1.0, n.y, n.z);
  let b = vec3f(n.x, n.x * n.y, n.y * n.z);
  // Unlike 3zz - 1, this zonal term vanishes as the normal shrinks.
  let c = vec3f(2.0 * squared.z - squared.x - squared.y, n.x * n.z, squared.x - squared.y);
  let inRed = dot(red[0], a) + dot(red[1], b) + dot(red[2], c);
  let inGreen = dot(green[0], a) + dot(green[1], b) + dot(green[2], c);
  let inBlue = dot(blue[0], a) + dot(blue[1], b) + dot(blue[2], c);
  // Nine terms ring below zero opposite a strong light.
  return max(vec3f(inRed, inGreen, inBlue), vec3f(0.0)) * strength;
}
