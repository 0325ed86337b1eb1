// A hull vertex, in view space, moved along a normal whose z is replaced by a painted bias. Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   depthMask     0..1, painted, as in vertex blue: 0 takes the whole bias and 1 takes none
//   width         0..20, millimetres
//   bias          -10..10, in widths; negative is away from the eye
fn outlineViewSpace(
  position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, depthMask: f32, width: f32, bias: f32
) -> vec3f {
  return position + vec3f(normal.xy / max(length(normal), 1e-12), bias * (1.0 - depthMask)) * scale * width * 0.001;
}
