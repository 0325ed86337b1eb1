// A light's strength rounded to flat bands, 0..1.
//   amount     0..1, from lightPoint or lightSpot
//   footprint  0..1, the change of amount across a pixel, as from fwidth
//   count      1..8, the number of lit bands, rounded
//   softness   0..1, the share of a band that its edge takes
float lightBands(float amount, float footprint, float count, float softness) {
  float bands = floor(count + 0.5);
  float level = amount * bands;
  float halfWidth = clamp(0.5 * max(softness, footprint * bands), 1e-4, 0.5);
  return (floor(level) + smoothstep(-halfWidth, halfWidth, fract(level) - 0.5)) / bands;
}
#pragma glslify: export(lightBands)
