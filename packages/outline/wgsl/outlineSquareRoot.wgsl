// A hull vertex, in view space, moved in x and y only. The line thins with the square root of distance. Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..0.02, metres where the view is two metres tall
fn outlineSquareRoot(position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, width: f32) -> vec3f {
  let halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  let outward = normalize(vec3f(normal.xy / max(length(normal), 1e-12), 0.01));
  return position + vec3f(outward.xy, 0.0) * scale * width * sqrt(max(halfHeight, 0.0));
}
