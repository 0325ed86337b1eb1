// A hull vertex, in view space. The line keeps about one width on screen within a metre of the camera, whatever
// the field of view, and thins beyond. Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..10
fn outlineFov(position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, width: f32) -> vec3f {
  let zoom = abs(clipFromView[1][1]);
  let fov = degrees(2.0 * atan(1.0 / zoom));
  let size = mix(saturate(-position.z) * fov, min(1.0 / zoom, 1.0) * 50.0, clipFromView[3][3]);
  return position + normal / max(length(normal), 1e-12) * scale * width * size * 5e-5;
}
