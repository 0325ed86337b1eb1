// The linear factor on a face's base colour, from its shade through two tints to white.
//   steps                               0..1 each, from faceSoftShadow
//   shadeColor, scatterTint, frontTint  linear colours
fn faceSoftTint(steps: vec3f, shadeColor: vec3f, scatterTint: vec3f, frontTint: vec3f) -> vec3f {
  return mix(mix(mix(shadeColor, scatterTint, steps.x), frontTint, steps.y), vec3f(1.0), steps.z);
}
