// Noise that varies around the head and not down it, 0..1, to break a highlight into strands. Needs highp.
//   position, headCenter  points in one space
//   headForward, headUp   unit vectors in that space
//   strands               1..128, how many go round the head
fn specularHairStrands(position: vec3f, headCenter: vec3f, headForward: vec3f, headUp: vec3f, strands: f32) -> f32 {
  let offset = position - headCenter;
  let ahead = dot(offset, headForward);
  // atan2 is undefined at the origin.
  let turns = atan2(dot(offset, cross(headUp, headForward)), select(1e-9, ahead, abs(ahead) > 1e-9)) * 0.15915494;
  // Whole numbers of teeth leave no seam at the back; unrelated ones hide the repeat.
  let teeth = abs(2.0 * fract(turns * floor(strands * vec3f(1.0, 0.62, 0.23) + 0.5)) - 1.0);
  return dot(teeth, vec3f(0.5, 0.3, 0.2));
}
