// A colour seen through fog that thickens evenly between two depths.
//   color       linear
//   depth       metres from the eye
//   tint        linear, the fog's colour
//   start, end  0..100, metres at which the fog begins and is complete
fn postFogLinear(color: vec3f, depth: f32, tint: vec3f, start: f32, end: f32) -> vec3f {
  return mix(color, tint, saturate((depth - start) / max(end - start, 1e-4)));
}
