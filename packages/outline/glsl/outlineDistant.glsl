// For outlinePixels on a distant figure. x multiplies its scale, so that the line thins more slowly than the figure
// shrinks. y is metres for outlineDepthOffset, which hides the lines of what lies close over another surface.
// Needs highp.
//   position      view space, metres
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
//   thinBelow     0..2000, as given to outlinePixels
//   hold          0..1: at 0 the line thins in step with the figure, and at 1 it does not thin
//   gap           0..16, CSS pixels: a form has a line where it stands this far in front of what is behind it
vec2 outlineDistant(vec3 position, mat4 clipFromView, float viewHeight, float thinBelow, float hold, float gap) {
  float halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  float pixel = max(2.0 * halfHeight / viewHeight, 0.0);
  return vec2(pow(max(pixel * thinBelow, 1.0), hold), gap * pixel);
}
#pragma glslify: export(outlineDistant)
