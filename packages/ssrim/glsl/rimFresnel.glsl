// How much rim, 0..1, a surface takes as it turns from the eye. It needs no depth, and floods flat surfaces.
//   normal, toEye  unit, in one space
//   halfLambert    0..1
//   power          0.5..16, higher is narrower
//   lightMask      0..1, how far the rim keeps to the lit side
float rimFresnel(vec3 normal, vec3 toEye, float halfLambert, float power, float lightMask) {
  return pow(clamp(1.0 - dot(normal, toEye), 0.0, 1.0), power) * mix(1.0, halfLambert, lightMask);
}
#pragma glslify: export(rimFresnel)
