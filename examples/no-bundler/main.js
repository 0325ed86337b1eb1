import { toonBandParameters } from '@celkit/toon-diffuse';
import { toonBand, toonHalfLambert } from '@celkit/toon-diffuse/glsl';

const vertex = `#version 300 es
  out vec2 point;
  void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    point = 1.25 * corner;
    gl_Position = vec4(corner, 0.0, 1.0);
  }`;

const fragment = `#version 300 es
  precision highp float;
  ${toonBandParameters.glsl}
  ${toonHalfLambert}
  ${toonBand}
  in vec2 point;
  out vec4 result;
  void main() {
    float radius = length(point);
    vec3 normal = normalize(vec3(point, sqrt(max(1.0 - radius * radius, 0.0))));
    float h = toonHalfLambert(normal, normalize(vec3(1.0, 1.0, 0.6)), 0.5);
    float lit = toonBand(h, 0.5, fwidth(h), toonBandCenter, toonBandSoftness);
    float coverage = clamp((1.0 - radius) / fwidth(radius), 0.0, 1.0);
    result = vec4(mix(vec3(0.8, 0.4, 0.6), vec3(1.0, 0.8, 0.6), lit), 1.0) * coverage;
  }`;

const gl = document.querySelector('canvas').getContext('webgl2');
const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, vertex],
  [gl.FRAGMENT_SHADER, fragment],
]) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);

const band = toonBandParameters.create({ softness: 0 });
const slider = document.querySelector('input');

function draw() {
  band.set({ center: slider.valueAsNumber });
  band.upload(gl, program);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

slider.addEventListener('input', draw);
draw();
