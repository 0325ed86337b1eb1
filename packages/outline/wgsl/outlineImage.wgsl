// How much line, 0..1, a pixel takes from changes of depth, normal and id around it.
// The taps are in the order left, right, down, up. Needs highp.
//   depth, tapDepths      linear, metres in front of the eye
//   surface, tapSurfaces  xyz a unit normal and w an id in steps of 1/255 or more; a tap a column
//   clipFromView          the projection: perspective or orthographic
//   depthThreshold        0..1, the step in metres at which a line starts to show; it is full at twice that
//   creaseAngle           0..180, degrees between normals beyond which a line shows
fn outlineImage(
  depth: f32, tapDepths: vec4f, surface: vec4f, tapSurfaces: mat4x4f, clipFromView: mat4x4f, depthThreshold: f32,
  creaseAngle: f32
) -> f32 {
  // Across a plane this changes linearly on screen, so opposite taps cancel however steep the slant.
  let rise = (tapDepths - depth) * mix(depth / max(tapDepths, vec4f(1e-6)), vec4f(1.0), clipFromView[3][3]);
  let gap = max(abs(rise.x + rise.y), abs(rise.z + rise.w)) / max(depthThreshold, 1e-6) - 1.0;
  let crease = (cos(radians(creaseAngle)) - vec4f(surface.xyz, 0.0) * tapSurfaces) * 10.0;
  let marks = max(crease, step(vec4f(0.002), abs(vec4f(0.0, 0.0, 0.0, 1.0) * tapSurfaces - surface.w)));
  return saturate(max(gap, max(max(marks.x, marks.y), max(marks.z, marks.w))));
}
