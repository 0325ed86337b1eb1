// Cook-Torrance reflectance (GGX, Smith, Schlick) times the light's cosine. Linear, and often above 1. Needs highp.
//   normal, toLight, toEye  unit vectors in one space
//   base                    linear colour
//   metallic, smoothness    0..1
fn specularGgx(normal: vec3f, toLight: vec3f, toEye: vec3f, base: vec3f, metallic: f32, smoothness: f32) -> vec3f {
  let sum = toLight + toEye;
  let halfway = sum * inverseSqrt(max(dot(sum, sum), 1e-8));
  let cosines = saturate(vec2f(dot(normal, toLight), dot(normal, toEye)));
  // A perfect mirror would show the light as a point of infinite brightness.
  let roughness = max(1.0 - smoothness, 0.045);
  let alpha = roughness * roughness;
  // The cross product keeps the digits that 1 - NoH * NoH loses at the peak.
  let sine = cross(normal, halfway);
  let alphaNoH = alpha * dot(normal, halfway);
  let root = alpha / max(dot(sine, sine) + alphaNoH * alphaNoH, 1e-6);
  let distribution = root * root * 0.31830989;
  let smith = 2.0 * cosines / (cosines + sqrt(mix(cosines * cosines, vec2f(1.0), alpha * alpha)));
  let grazing = 1.0 - saturate(dot(toEye, halfway));
  let squared = grazing * grazing;
  let fresnel = mix(mix(vec3f(0.04), base, metallic), vec3f(1.0), squared * squared * grazing);
  return fresnel * (distribution * smith.x * smith.y * cosines.x / max(4.0 * cosines.x * cosines.y, 0.001));
}
