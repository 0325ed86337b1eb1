attribute vec3 position, normal;
uniform mat4 viewFromModel, clipFromView;
varying vec3 viewNormal;

void main() {
  viewNormal = mat3(viewFromModel) * normal;
  gl_Position = clipFromView * viewFromModel * vec4(position, 1.0);
}
