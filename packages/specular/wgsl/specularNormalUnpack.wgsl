// The texel for specularNormalMap, from a map that stores only x and y. 0..1 each.
//   stored  0..1 each, the map's red and green
fn specularNormalUnpack(stored: vec2f) -> vec3f {
  let slope = 2.0 * stored - 1.0;
  return vec3f(stored, 0.5 + 0.5 * sqrt(max(1.0 - dot(slope, slope), 0.0)));
}
