// The Blinn-Phong lobe, 0..1. It is 0 on a surface that faces away from the light.
//   normal, toLight, toEye  unit vectors in one space
//   exponent                1..256: higher is tighter
fn specularBlinn(normal: vec3f, toLight: vec3f, toEye: vec3f, exponent: f32) -> f32 {
  let halfway = toLight + toEye;
  let NoH = dot(normal, halfway) / max(length(halfway), 1e-4);
  // A short fade, as a cut would be jagged.
  let facing = saturate(20.0 * dot(normal, toLight));
  return pow(clamp(NoH, 1e-6, 1.0), exponent) * facing;
}
