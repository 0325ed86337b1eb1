// How much of the brows and eyes shows through hair, 0..1. The hair over them takes 1 minus this as its alpha.
//   forward    unit, the way the head faces
//   toEye      unit, in the same space
//   strength   0..1, how much shows from straight ahead
//   fadeStart  0..90, degrees from forward at which it starts to fade
//   fadeEnd    0..90, degrees at which it is gone
float seeThroughFade(vec3 forward, vec3 toEye, float strength, float fadeStart, float fadeEnd) {
  // The floor keeps it from ever showing from behind.
  float gone = max(cos(radians(fadeEnd)), 0.0);
  return strength * smoothstep(0.0, max(cos(radians(fadeStart)) - gone, 1e-4), dot(forward, toEye) - gone);
}
#pragma glslify: export(seeThroughFade)
