// How much of a painted highlight shows, 0..1. It grows from its brightest paint as the surface turns to the light.
//   normal, toLight, toEye  unit vectors in one space
//   lit                     0..1
//   mask                    0..1, painted: 0 never shines
//   softness                0..1, the width of the edge
fn specularShapedBand(normal: vec3f, toLight: vec3f, toEye: vec3f, lit: f32, mask: f32, softness: f32) -> f32 {
  let halfway = toLight + toEye;
  let facing = 0.5 + 0.5 * dot(normal, halfway) / max(length(halfway), 1e-4);
  return clamp((facing * lit + mask - 1.0) / max(softness, 0.001), 0.0, 1.0);
}
