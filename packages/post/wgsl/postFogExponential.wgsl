// A colour seen through fog of even density.
//   color    linear
//   depth    metres from the eye
//   tint     linear, the fog's colour
//   density  0..2, a metre
fn postFogExponential(color: vec3f, depth: f32, tint: vec3f, density: f32) -> vec3f {
  return mix(tint, color, exp(-density * max(depth, 0.0)));
}
