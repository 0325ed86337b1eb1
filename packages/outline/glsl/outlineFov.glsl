// A hull vertex, in view space. The line keeps about one width on screen within a metre of the camera, whatever
// the field of view, and thins beyond. Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   width         0..10
vec3 outlineFov(vec3 position, vec3 normal, float scale, mat4 clipFromView, float width) {
  float zoom = abs(clipFromView[1][1]);
  float fov = degrees(2.0 * atan(1.0 / zoom));
  float size = mix(clamp(-position.z, 0.0, 1.0) * fov, min(1.0 / zoom, 1.0) * 50.0, clipFromView[3][3]);
  return position + normal / max(length(normal), 1e-12) * scale * width * size * 5e-5;
}
#pragma glslify: export(outlineFov)
