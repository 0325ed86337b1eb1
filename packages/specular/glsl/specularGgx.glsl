// Cook-Torrance reflectance (GGX, Smith, Schlick) times the light's cosine. Linear, and often above 1. Needs highp.
//   normal, toLight, toEye  unit vectors in one space
//   base                    linear colour
//   metallic, smoothness    0..1
vec3 specularGgx(vec3 normal, vec3 toLight, vec3 toEye, vec3 base, float metallic, float smoothness) {
  vec3 sum = toLight + toEye;
  vec3 halfway = sum * inversesqrt(max(dot(sum, sum), 1e-8));
  vec2 cosines = clamp(vec2(dot(normal, toLight), dot(normal, toEye)), 0.0, 1.0);
  // A perfect mirror would show the light as a point of infinite brightness.
  float roughness = max(1.0 - smoothness, 0.045);
  float alpha = roughness * roughness;
  // The cross product keeps the digits that 1 - NoH * NoH loses at the peak.
  vec3 sine = cross(normal, halfway);
  float alphaNoH = alpha * dot(normal, halfway);
  float root = alpha / max(dot(sine, sine) + alphaNoH * alphaNoH, 1e-6);
  float distribution = root * root * 0.31830989;
  vec2 smith = 2.0 * cosines / (cosines + sqrt(mix(cosines * cosines, vec2(1.0), alpha * alpha)));
  float grazing = 1.0 - clamp(dot(toEye, halfway), 0.0, 1.0);
  float squared = grazing * grazing;
  vec3 fresnel = mix(mix(vec3(0.04), base, metallic), vec3(1.0), squared * squared * grazing);
  return fresnel * (distribution * smith.x * smith.y * cosines.x / max(4.0 * cosines.x * cosines.y, 0.001));
}
#pragma glslify: export(specularGgx)
