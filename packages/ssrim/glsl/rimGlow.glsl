// How much rim, 0..1, a surface takes at its very edge. It is full facing up and against the light, and a quarter
// of that facing down with the light behind the eye. Multiply it by rimOneTap, to keep it off flat surfaces.
//   normal, toLight, toEye  unit, in world space with y up
//   start                   0..1, the value of 1 - N·V at which it begins
//   width                   0..1, how much further it is full
float rimGlow(vec3 normal, vec3 toLight, vec3 toEye, float start, float width) {
  float turned = clamp((1.0 - dot(normal, toEye) - start) / max(width, 0.001), 0.0, 1.0);
  return smoothstep(0.0, 1.0, turned) * (0.75 + 0.25 * normal.y) * (0.75 - 0.25 * dot(toLight, toEye));
}
#pragma glslify: export(rimGlow)
