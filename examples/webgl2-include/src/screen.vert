#version 300 es
out vec2 point;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
  point = 1.25 * corner;
  gl_Position = vec4(corner, 0.0, 1.0);
}
