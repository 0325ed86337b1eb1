// A shaded colour with extra lights added. However strong they are, it only nears a brighter painted colour.
//   color    linear, shaded by the main light
//   base     linear, 0..1, the painted colour
//   extra    linear, 0 or more: the sum of each light's colour times its banded strength
//   ceiling  1..4, the most that they bring a surface to, as a factor on base
vec3 lightLimit(vec3 color, vec3 base, vec3 extra, float ceiling) {
  // A channel that passed 1 would clip, and bleach the colour.
  vec3 brightest = base / max(max(base.r, max(base.g, base.b)), 1.0 / ceiling);
  vec3 room = max(brightest - color, vec3(0.0));
  vec3 added = base * extra;
  return color + added * room / max(added + room, vec3(1e-4));
}
#pragma glslify: export(lightLimit)
