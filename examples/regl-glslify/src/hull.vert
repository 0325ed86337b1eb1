#pragma glslify: outlinePixels = require(@celkit/outline/glsl/outlinePixels.glsl)

attribute vec3 position, normal;
uniform mat4 viewFromModel, clipFromView;
uniform float viewHeight, outlinePixelsWidth, outlinePixelsThinBelow;

void main() {
  vec3 moved = outlinePixels((viewFromModel * vec4(position, 1.0)).xyz, mat3(viewFromModel) * normal, 1.0,
    clipFromView, viewHeight, outlinePixelsWidth, outlinePixelsThinBelow);
  gl_Position = clipFromView * vec4(moved, 1.0);
}
