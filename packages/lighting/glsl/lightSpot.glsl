// How strongly a spot light falls on a surface, 0..1, before banding.
//   position    metres
//   normal      unit, in the same space
//   source      the light's position, in the same space
//   range       0..20, metres at which the light is gone
//   axis        the way the light shines, of any length
//   innerAngle  0..90, degrees from the axis at which it starts to fade
//   outerAngle  0..90, degrees at which it is gone
float lightSpot(vec3 position, vec3 normal, vec3 source, float range, vec3 axis, float innerAngle, float outerAngle) {
  float gap = length(source - position);
  vec3 toLight = (source - position) / max(gap, 1e-4);
  float reached = min(gap / max(range, 1e-4), 1.0);
  float falloff = 1.0 - reached * reached;
  // Full well before the surface faces the light, so that bands lie flat and end near the terminator.
  float facing = clamp(2.0 * dot(normal, toLight), 0.0, 1.0);
  float outer = cos(radians(outerAngle));
  float fade = max(cos(radians(innerAngle)) - outer, 1e-4);
  float cone = smoothstep(0.0, fade, -dot(toLight, axis) / max(length(axis), 1e-4) - outer);
  return falloff * falloff * facing * cone;
}
#pragma glslify: export(lightSpot)
