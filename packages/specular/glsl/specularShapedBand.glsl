// How much of a painted highlight shows, 0..1. It grows from its brightest paint as the surface turns to the light.
//   normal, toLight, toEye  unit vectors in one space
//   lit                     0..1
//   mask                    0..1, painted: 0 never shines
//   softness                0..1, the width of the edge
float specularShapedBand(vec3 normal, vec3 toLight, vec3 toEye, float lit, float mask, float softness) {
  vec3 halfway = toLight + toEye;
  float facing = 0.5 + 0.5 * dot(normal, halfway) / max(length(halfway), 1e-4);
  return clamp((facing * lit + mask - 1.0) / max(softness, 0.001), 0.0, 1.0);
}
#pragma glslify: export(specularShapedBand)
