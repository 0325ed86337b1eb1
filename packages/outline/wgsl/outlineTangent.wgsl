// A hull vertex, in view space. The line keeps one width on screen until the view is two metres tall, then thins.
// Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..20, millimetres at most
fn outlineTangent(position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, width: f32) -> vec3f {
  let halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  return position + normal / max(length(normal), 1e-12) * scale * width * saturate(halfHeight) * 0.001;
}
