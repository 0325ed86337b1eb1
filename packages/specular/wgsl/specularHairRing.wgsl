// Kajiya and Kay's lobe, 0..1: a ring across the strands.
//   normal, toLight, toEye  unit vectors in one space; the normal only fades the ring as it turns from the light
//   tangent                 from specularHairTangent, or any unit vector along the strands
//   exponent                1..512: higher is thinner
fn specularHairRing(normal: vec3f, tangent: vec3f, toLight: vec3f, toEye: vec3f, exponent: f32) -> f32 {
  let sum = toLight + toEye;
  let halfway = sum / max(length(sum), 1e-4);
  let sine = cross(tangent, halfway);
  let facing = saturate(20.0 * dot(normal, toLight)) * smoothstep(0.0, 0.7, dot(normal, halfway));
  return pow(clamp(dot(sine, sine), 1e-12, 1.0), 0.5 * exponent) * facing;
}
