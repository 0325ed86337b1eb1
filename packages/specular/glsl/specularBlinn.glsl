// The Blinn-Phong lobe, 0..1. It is 0 on a surface that faces away from the light.
//   normal, toLight, toEye  unit vectors in one space
//   exponent                1..256: higher is tighter
float specularBlinn(vec3 normal, vec3 toLight, vec3 toEye, float exponent) {
  vec3 halfway = toLight + toEye;
  float NoH = dot(normal, halfway) / max(length(halfway), 1e-4);
  // A short fade, as a cut would be jagged.
  float facing = clamp(20.0 * dot(normal, toLight), 0.0, 1.0);
  return pow(clamp(NoH, 1e-6, 1.0), exponent) * facing;
}
#pragma glslify: export(specularBlinn)
