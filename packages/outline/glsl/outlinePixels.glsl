// A hull vertex, in view space, moved so that a silhouette's line is exactly `width` pixels anywhere on screen.
// Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
//   width         0..16, CSS pixels
//   thinBelow     0..2000, the line thins in step once a metre covers fewer pixels than this; 0 for never
vec3 outlinePixels(
  vec3 position, vec3 normal, float scale, mat4 clipFromView, float viewHeight, float width, float thinBelow
) {
  float halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  float pixel = 2.0 * halfHeight / viewHeight;
  float size = scale * width * pixel / max(pixel * thinBelow, 1.0);
  vec3 ray = mix(position, vec3(0.0, 0.0, -1.0), clipFromView[3][3]);
  vec3 away = ray / max(length(ray), 1e-12);
  vec3 outward = normal / max(length(normal), 1e-12);
  float facing = dot(outward, away);
  // The part of the normal that is square to the ray has an xy square to the silhouette on screen.
  vec2 across = (outward - away * facing).xy;
  vec3 moved = position + vec3(across / max(length(across), 0.05) * size, 0.0);
  // Sliding along the ray leaves the pixel alone, and keeps the hull from fighting with a two-sided sheet.
  // It also buries the triangles that fold over where a hollow faces the eye, which would show as specks.
  return moved + mix(moved / max(length(moved), 1e-12), ray, clipFromView[3][3]) * abs(facing) * size;
}
#pragma glslify: export(outlinePixels)
