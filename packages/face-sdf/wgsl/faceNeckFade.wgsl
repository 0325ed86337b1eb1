// The weight of the face's shading against the body's: 1 on the face, falling to 0 down the neck.
//   position, headCenter  points in one space
//   headUp                unit vector in that space
//   headRadius            0 or more, in that space's units
//   start                 0..3, how far below the centre the fade starts, in head radii
//   fade                  0..2, its length, in head radii
fn faceNeckFade(position: vec3f, headCenter: vec3f, headUp: vec3f, headRadius: f32, start: f32, fade: f32) -> f32 {
  let below = dot(headCenter - position, headUp) / max(headRadius, 1e-4);
  return 1.0 - smoothstep(0.0, max(fade, 1e-4), below - start);
}
