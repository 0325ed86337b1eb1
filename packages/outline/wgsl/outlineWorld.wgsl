// A hull vertex, in view space, moved out by a fixed distance, so that the line thins as the camera leaves.
// Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..20, millimetres
fn outlineWorld(position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, width: f32) -> vec3f {
  return position + normal / max(length(normal), 1e-12) * scale * width * 0.001;
}
