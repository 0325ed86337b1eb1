// A soft sheen where the strands run toward the half vector. Linear.
//   normal, toLight, toEye  unit vectors in one space
//   tangent                 from specularHairTangent, or any unit vector along the strands
//   exponent                1..64: higher is tighter
//   color                   linear colour
//   strength                0..4
vec3 specularHairSheen(
  vec3 normal,
  vec3 tangent,
  vec3 toLight,
  vec3 toEye,
  float exponent,
  vec3 color,
  float strength
) {
  vec3 sum = toLight + toEye;
  vec3 halfway = sum / max(length(sum), 1e-4);
  float facing = clamp(20.0 * dot(normal, toLight), 0.0, 1.0) * max(dot(normal, halfway), 0.0);
  return color * (pow(clamp(dot(tangent, halfway), 1e-6, 1.0), exponent) * facing * strength);
}
#pragma glslify: export(specularHairSheen)
