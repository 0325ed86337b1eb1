// The texel for specularNormalMap, from a map that stores only x and y. 0..1 each.
//   stored  0..1 each, the map's red and green
vec3 specularNormalUnpack(vec2 stored) {
  vec2 slope = 2.0 * stored - 1.0;
  return vec3(stored, 0.5 + 0.5 * sqrt(max(1.0 - dot(slope, slope), 0.0)));
}
#pragma glslify: export(specularNormalUnpack)
