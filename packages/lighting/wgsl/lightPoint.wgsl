// How strongly a point light falls on a surface, 0..1, before banding.
//   position  metres
//   normal    unit, in the same space
//   source    the light's position, in the same space
//   range     0..20, metres at which the light is gone
fn lightPoint(position: vec3f, normal: vec3f, source: vec3f, range: f32) -> f32 {
  let gap = length(source - position);
  let toLight = (source - position) / max(gap, 1e-4);
  let reached = min(gap / max(range, 1e-4), 1.0);
  let falloff = 1.0 - reached * reached;
  // Full well before the surface faces the light, so that bands lie flat and end near the terminator.
  let facing = saturate(2.0 * dot(normal, toLight));
  return falloff * falloff * facing;
}
