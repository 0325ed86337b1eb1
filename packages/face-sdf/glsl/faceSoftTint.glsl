// The linear factor on a face's base colour, from its shade through two tints to white.
//   steps                               0..1 each, from faceSoftShadow
//   shadeColor, scatterTint, frontTint  linear colours
vec3 faceSoftTint(vec3 steps, vec3 shadeColor, vec3 scatterTint, vec3 frontTint) {
  return mix(mix(mix(shadeColor, scatterTint, steps.x), frontTint, steps.y), vec3(1.0), steps.z);
}
#pragma glslify: export(faceSoftTint)
