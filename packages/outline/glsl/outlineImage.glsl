// How much line, 0..1, a pixel takes from changes of depth, normal and id around it.
// The taps are in the order left, right, down, up. Needs highp.
//   depth, tapDepths      linear, metres in front of the eye
//   surface, tapSurfaces  xyz a unit normal and w an id in steps of 1/255 or more; a tap a column
//   clipFromView          the projection: perspective or orthographic
//   depthThreshold        0..1, the step in metres at which a line starts to show; it is full at twice that
//   creaseAngle           0..180, degrees between normals beyond which a line shows
float outlineImage(
  float depth, vec4 tapDepths, vec4 surface, mat4 tapSurfaces, mat4 clipFromView, float depthThreshold,
  float creaseAngle
) {
  // Across a plane this changes linearly on screen, so opposite taps cancel however steep the slant.
  vec4 rise = (tapDepths - depth) * mix(depth / max(tapDepths, vec4(1e-6)), vec4(1.0), clipFromView[3][3]);
  float gap = max(abs(rise.x + rise.y), abs(rise.z + rise.w)) / max(depthThreshold, 1e-6) - 1.0;
  vec4 crease = (cos(radians(creaseAngle)) - vec4(surface.xyz, 0.0) * tapSurfaces) * 10.0;
  vec4 marks = max(crease, step(vec4(0.002), abs(vec4(0.0, 0.0, 0.0, 1.0) * tapSurfaces - surface.w)));
  return clamp(max(gap, max(max(marks.x, marks.y), max(marks.z, marks.w))), 0.0, 1.0);
}
#pragma glslify: export(outlineImage)
