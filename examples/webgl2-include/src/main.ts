import { gradientFromStops, rampGradientParameters } from '@celkit/ramp';
import { specularThresholdParameters } from '@celkit/specular';
import ball from './ball.frag';
import screen from './screen.vert';

const ramp = rampGradientParameters.create(
  gradientFromStops([
    { position: 0.5, color: '#5848a0' },
    { position: 0.51, color: '#e070a0' },
    { position: 0.57, color: '#e070a0' },
    { position: 0.58, color: '#78b8f0' },
  ]),
);
const highlight = specularThresholdParameters.create({ exponent: 64, strength: 1 });

const gl = document.querySelector('canvas')?.getContext('webgl2');
if (!gl) throw new Error('This browser has no WebGL 2');

const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, screen],
  [gl.FRAGMENT_SHADER, ball],
] as const) {
  const shader = gl.createShader(type) as WebGLShader;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(`${gl.getShaderInfoLog(shader)}`);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
ramp.upload(gl, program);
highlight.upload(gl, program);

const toLight = gl.getUniformLocation(program, 'toLight');
const draw = (): void => {
  gl.uniform3f(toLight, Math.cos(performance.now() / 1500), 0.7, 0.5);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  requestAnimationFrame(draw);
};
draw();
