// The linear colour of a white matte surface under an environment's light.
//   normal            unit vector in the environment's space, y up
//   red, green, blue  nine coefficients each, column by column, of 1, y, z, x, xy, yz, 2zz - xx - yy, xz, xx - yy
//   flatten           0..1: 1 gives the environment's mean colour in every direction
//   strength          0..4
vec3 ambientHarmonics(vec3 normal, mat3 red, mat3 green, mat3 blue, float flatten, float strength) {
  vec3 n = normal * (1.0 - flatten);
  vec3 squared = n * n;
  vec3 a = vec3(1.0, n.y, n.z);
  vec3 b = vec3(n.x, n.x * n.y, n.y * n.z);
  // Unlike 3zz - 1, this zonal term vanishes as the normal shrinks.
  vec3 c = vec3(2.0 * squared.z - squared.x - squared.y, n.x * n.z, squared.x - squared.y);
  float inRed = dot(red[0], a) + dot(red[1], b) + dot(red[2], c);
  float inGreen = dot(green[0], a) + dot(green[1], b) + dot(green[2], c);
  float inBlue = dot(blue[0], a) + dot(blue[1], b) + dot(blue[2], c);
  // Nine terms ring below zero opposite a strong light.
  return max(vec3(inRed, inGreen, inBlue), vec3(0.0)) * strength;
}
#pragma glslify: export(ambientHarmonics)
