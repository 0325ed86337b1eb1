// Noise that varies around the head and not down it, 0..1, to break a highlight into strands. Needs highp.
//   position, headCenter  points in one space
//   headForward, headUp   unit vectors in that space
//   strands               1..128, how many go round the head
float specularHairStrands(vec3 position, vec3 headCenter, vec3 headForward, vec3 headUp, float strands) {
  vec3 offset = position - headCenter;
  float ahead = dot(offset, headForward);
  // atan is undefined at the origin.
  float turns = atan(dot(offset, cross(headUp, headForward)), abs(ahead) > 1e-9 ? ahead : 1e-9) * 0.15915494;
  // Whole numbers of teeth leave no seam at the back; unrelated ones hide the repeat.
  vec3 teeth = abs(2.0 * fract(turns * floor(strands * vec3(1.0, 0.62, 0.23) + 0.5)) - 1.0);
  return dot(teeth, vec3(0.5, 0.3, 0.2));
}
#pragma glslify: export(specularHairStrands)
