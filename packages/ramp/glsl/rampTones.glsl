// The linear factor on the base colour, with no ramp image: flat shade, a coloured edge, then white.
//   lit                    0..1
//   shadeColor, edgeColor  linear colours
vec3 rampTones(float lit, vec3 shadeColor, vec3 edgeColor) {
  vec2 steps = clamp(lit * 2.5 - vec2(0.25, 1.25), 0.0, 1.0);
  return mix(mix(shadeColor, edgeColor, steps.x), vec3(1.0), steps.y);
}
#pragma glslify: export(rampTones)
