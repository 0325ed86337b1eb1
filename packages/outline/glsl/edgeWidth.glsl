// A stroke's full width at one end of its edge, in CSS pixels.
//   position      view space: that end
//   weight        0..2, from edgeClassify, times any painted factor
//   clipFromView  the projection: perspective or orthographic
//   viewHeight    1..8192, the viewport's height in CSS pixels
//   width         0..16, CSS pixels
//   thinBelow     0..2000, the line thins in step once a metre covers fewer pixels than this; 0 for never
float edgeWidth(vec3 position, float weight, mat4 clipFromView, float viewHeight, float width, float thinBelow) {
  float halfHeight = mix(-position.z, 1.0, clipFromView[3][3]) / abs(clipFromView[1][1]);
  float pixel = 2.0 * halfHeight / viewHeight;
  return weight * width / max(pixel * thinBelow, 1.0);
}
#pragma glslify: export(edgeWidth)
