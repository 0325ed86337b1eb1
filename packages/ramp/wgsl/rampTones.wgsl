// The linear factor on the base colour, with no ramp image: flat shade, a coloured edge, then white.
//   lit                    0..1
//   shadeColor, edgeColor  linear colours
fn rampTones(lit: f32, shadeColor: vec3f, edgeColor: vec3f) -> vec3f {
  let steps = saturate(lit * 2.5 - vec2f(0.25, 1.25));
  return mix(mix(shadeColor, edgeColor, steps.x), vec3f(1.0), steps.y);
}
