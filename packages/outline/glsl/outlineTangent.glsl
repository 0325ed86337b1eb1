// A hull vertex, in view space. The line keeps one width on screen until the view is two metres tall, then thins.
// Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..20, millimetres at most
vec3 outlineTangent(vec3 position, vec3 normal, float scale, mat4 clipFromView, float width) {
  float halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  return position + normal / max(length(normal), 1e-12) * scale * width * clamp(halfHeight, 0.0, 1.0) * 0.001;
}
#pragma glslify: export(outlineTangent)
