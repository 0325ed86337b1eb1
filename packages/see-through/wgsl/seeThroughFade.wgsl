// How much of the brows and eyes shows through hair, 0..1. The hair over them takes 1 minus this as its alpha.
//   forward    unit, the way the head faces
//   toEye      unit, in the same space
//   strength   0..1, how much shows from straight ahead
//   fadeStart  0..90, degrees from forward at which it starts to fade
//   fadeEnd    0..90, degrees at which it is gone
fn seeThroughFade(forward: vec3f, toEye: vec3f, strength: f32, fadeStart: f32, fadeEnd: f32) -> f32 {
  // The floor keeps it from ever showing from behind.
  let gone = max(cos(radians(fadeEnd)), 0.0);
  return strength * smoothstep(0.0, max(cos(radians(fadeStart)) - gone, 1e-4), dot(forward, toEye) - gone);
}
