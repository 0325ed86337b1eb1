// A shaded colour with extra lights added. However strong they are, it only nears a brighter painted colour.
//   color    linear, shaded by the main light
//   base     linear, 0..1, the painted colour
//   extra    linear, 0 or more: the sum of each light's colour times its banded strength
//   ceiling  1..4, the most that they bring a surface to, as a factor on base
fn lightLimit(color: vec3f, base: vec3f, extra: vec3f, ceiling: f32) -> vec3f {
  // A channel that passed 1 would clip, and bleach the colour.
  let brightest = base / max(max(base.r, max(base.g, base.b)), 1.0 / ceiling);
  let room = max(brightest - color, vec3f(0.0));
  let added = base * extra;
  return color + added * room / max(added + room, vec3f(1e-4));
}
