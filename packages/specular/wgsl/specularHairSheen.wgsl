// A soft sheen where the strands run toward the half vector. Linear.
//   normal, toLight, toEye  unit vectors in one space
//   tangent                 from specularHairTangent, or any unit vector along the strands
//   exponent                1..64: higher is tighter
//   color                   linear colour
//   strength                0..4
fn specularHairSheen(
  normal: vec3f,
  tangent: vec3f,
  toLight: vec3f,
  toEye: vec3f,
  exponent: f32,
  color: vec3f,
  strength: f32,
) -> vec3f {
  let sum = toLight + toEye;
  let halfway = sum / max(length(sum), 1e-4);
  let facing = saturate(20.0 * dot(normal, toLight)) * max(dot(normal, halfway), 0.0);
  return color * (pow(clamp(dot(tangent, halfway), 1e-6, 1.0), exponent) * facing * strength);
}
