// The direction of hair combed over a sphere, away from the crown: a unit vector that shortens near the poles.
//   position, headCenter  points in one space
//   headUp                unit vector in that space
//   noise                 0..1, from a map or specularHairStrands: 0.5 is neutral
//   shift                 -2..2, tilts it into the head, which moves a highlight toward the crown
//   jitter                0..1, how much noise adds to shift
vec3 specularHairTangent(vec3 position, vec3 headCenter, vec3 headUp, float noise, float shift, float jitter) {
  vec3 offset = position - headCenter;
  vec3 outward = offset / max(length(offset), 1e-4);
  vec3 meridian = outward * dot(outward, headUp) - headUp;
  float tilt = shift + jitter * (noise - 0.5);
  // Every direction meets at a pole, where a full-length tangent would draw a star.
  return (meridian / max(length(meridian), 0.35) - outward * tilt) * inversesqrt(1.0 + tilt * tilt);
}
#pragma glslify: export(specularHairTangent)
