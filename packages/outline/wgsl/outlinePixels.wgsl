// A hull vertex, in view space, moved so that a silhouette's line is exactly `width` pixels anywhere on screen.
// Needs highp.
//   position      view space, metres, after skinning and morphing
//   normal        view space, the smooth normal, of any length
//   scale         0..1, painted: a factor on the width
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
//   width         0..16, CSS pixels
//   thinBelow     0..2000, the line thins in step once a metre covers fewer pixels than this; 0 for never
fn outlinePixels(
  position: vec3f, normal: vec3f, scale: f32, clipFromView: mat4x4f, viewHeight: f32, width: f32, thinBelow: f32
) -> vec3f {
  let halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  let pixel = 2.0 * halfHeight / viewHeight;
  let size = scale * width * pixel / max(pixel * thinBelow, 1.0);
  let ray = mix(position, vec3f(0.0, 0.0, -1.0), clipFromView[3][3]);
  let away = ray / max(length(ray), 1e-12);
  let outward = normal / max(length(normal), 1e-12);
  let facing = dot(outward, away);
  // The part of the normal that is square to the ray has an xy square to the silhouette on screen.
  let across = (outward - away * facing).xy;
  let moved = position + vec3f(across / max(length(across), 0.05) * size, 0.0);
  // Sliding along the ray leaves the pixel alone, and keeps the hull from fighting with a two-sided sheet.
  // It also buries the triangles that fold over where a hollow faces the eye, which would show as specks.
  return moved + mix(moved / max(length(moved), 1e-12), ray, clipFromView[3][3]) * abs(facing) * size;
}
