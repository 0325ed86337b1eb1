// The weight of the face's shading against the body's: 1 on the face, falling to 0 down the neck.
//   position, headCenter  points in one space
//   headUp                unit vector in that space
//   headRadius            0 or more, in that space's units
//   start                 0..3, how far below the centre the fade starts, in head radii
//   fade                  0..2, its length, in head radii
float faceNeckFade(vec3 position, vec3 headCenter, vec3 headUp, float headRadius, float start, float fade) {
  float below = dot(headCenter - position, headUp) / max(headRadius, 1e-4);
  return 1.0 - smoothstep(0.0, max(fade, 1e-4), below - start);
}
#pragma glslify: export(faceNeckFade)
