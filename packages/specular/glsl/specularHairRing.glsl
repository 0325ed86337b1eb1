// Kajiya and Kay's lobe, 0..1: a ring across the strands.
//   normal, toLight, toEye  unit vectors in one space; the normal only fades the ring as it turns from the light
//   tangent                 from specularHairTangent, or any unit vector along the strands
//   exponent                1..512: higher is thinner
float specularHairRing(vec3 normal, vec3 tangent, vec3 toLight, vec3 toEye, float exponent) {
  vec3 sum = toLight + toEye;
  vec3 halfway = sum / max(length(sum), 1e-4);
  vec3 sine = cross(tangent, halfway);
  float facing = clamp(20.0 * dot(normal, toLight), 0.0, 1.0) * smoothstep(0.0, 0.7, dot(normal, halfway));
  return pow(clamp(dot(sine, sine), 1e-12, 1.0), 0.5 * exponent) * facing;
}
#pragma glslify: export(specularHairRing)
