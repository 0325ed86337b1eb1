// A corner, in view space, of the quad that holds a stroke, its round ends and a pixel for antialiasing.
// A stroke of no width collapses to a point. Needs highp.
//   start, end    view space, posed: the edge's ends
//   corner        x is 0 at the start and 1 at the end; y is -1 or 1, the side
//   strokeWidth   0..32, from edgeWidth
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
//   lift          0..8, how far the quad comes toward the eye to clear its own surface, in its half widths
fn edgeCorner(
  start: vec3f, end: vec3f, corner: vec2f, strokeWidth: f32, clipFromView: mat4x4f, viewHeight: f32, lift: f32
) -> vec3f {
  let shown = step(1e-4, strokeWidth);
  let position = mix(start, end, corner.x * shown);
  let halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  let pixel = 2.0 * halfHeight / viewHeight;
  let size = (0.5 * strokeWidth + 1.0) * pixel * shown;
  // The direction on screen, found without dividing by a depth, so that one end may lie behind the eye.
  let span = mix(start.xy * end.z - end.xy * start.z, end.xy - start.xy, clipFromView[3][3]);
  let along = span / max(length(span), 1e-12);
  let moved = position + vec3f((along * (2.0 * corner.x - 1.0) + vec2f(-along.y, along.x) * corner.y) * size, 0.0);
  let stretch = max(1.0 - lift * abs(size) / max(abs(position.z), 1e-4), 0.01);
  return mix(moved * stretch, moved + vec3f(0.0, 0.0, lift * size), clipFromView[3][3]);
}
