// How strongly a point light falls on a surface, 0..1, before banding.
//   position  metres
//   normal    unit, in the same space
//   source    the light's position, in the same space
//   range     0..20, metres at which the light is gone
float lightPoint(vec3 position, vec3 normal, vec3 source, float range) {
  float gap = length(source - position);
  vec3 toLight = (source - position) / max(gap, 1e-4);
  float reached = min(gap / max(range, 1e-4), 1.0);
  float falloff = 1.0 - reached * reached;
  // Full well before the surface faces the light, so that bands lie flat and end near the terminator.
  float facing = clamp(2.0 * dot(normal, toLight), 0.0, 1.0);
  return falloff * falloff * facing;
}
#pragma glslify: export(lightPoint)
