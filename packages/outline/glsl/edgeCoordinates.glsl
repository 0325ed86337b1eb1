// The varying that edgeStroke needs: the corner (xy) and the edge's end (zw), in CSS pixels from the edge's start.
// It comes multiplied by clip w, so that it interpolates evenly on screen: multiply it by the fragment's w.
// Needs highp.
//   position      view space, from edgeCorner
//   start, end    view space, posed: the edge's ends
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
vec4 edgeCoordinates(vec3 position, vec3 start, vec3 end, mat4 clipFromView, float viewHeight) {
  vec3 w = mix(-vec3(start.z, end.z, position.z), vec3(1.0), clipFromView[3][3]);
  // An end behind the eye is cut back to just in front of it.
  float near = max(0.001 * max(w.x, w.y), 1e-6);
  vec2 cut = clamp((near - w.xy) / max(abs(w.x - w.y), 1e-6), 0.0, 1.0);
  vec2 first = mix(start.xy, end.xy, cut.x) / max(w.x, near);
  vec2 second = mix(end.xy, start.xy, cut.y) / max(w.y, near);
  return vec4(position.xy - first * w.z, (second - first) * w.z) * 0.5 * viewHeight * abs(clipFromView[1][1]);
}
#pragma glslify: export(edgeCoordinates)
