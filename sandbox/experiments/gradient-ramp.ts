// A ball whose shadow takes its colours from a gradient of @celkit/ramp. The pointer is the light.
import { gradientFromStops, rampGradientParameters } from '@celkit/ramp';
import { rampGradient } from '@celkit/ramp/glsl';
import createRegl from 'regl';

const stops = [
  { position: 0.05, color: '#7f86c8' },
  { position: 0.3, color: '#6b5596' },
  { position: 0.54, color: '#a8659a' },
  { position: 0.545, color: '#f58a86' },
  { position: 0.6, color: '#ffb79a' },
  { position: 0.605, color: '#ffe3c8' },
  { position: 0.975, color: '#ffeedd' },
  { position: 0.977, color: '#ffffff' },
];

export default function start(canvas: HTMLCanvasElement): void {
  const regl = createRegl({ canvas });
  const gradient = rampGradientParameters.create(gradientFromStops(stops));
  const toLight = [0.7, 0.6, 0.4];
  canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    toLight[0] = (4 * offsetX) / canvas.clientWidth - 2;
    toLight[1] = 2 - (4 * offsetY) / canvas.clientHeight;
  });
  const draw = regl({
    vert: 'attribute vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }',
    frag: `
      precision highp float;
      ${rampGradientParameters.glsl}
      ${rampGradient}
      uniform vec2 size;
      uniform vec3 toLight;
      void main() {
        float radius = 0.35 * min(size.x, size.y);
        vec2 p = (gl_FragCoord.xy - 0.5 * size) / radius;
        vec3 normal = vec3(p, sqrt(max(1.0 - dot(p, p), 0.0)));
        float h = 0.5 + 0.5 * dot(normal, normalize(toLight));
        vec3 linear = rampGradient(h, rampGradientLowStops, rampGradientHighStops);
        gl_FragColor = vec4(pow(linear, vec3(1.0 / 2.2)), 1) * clamp((1.0 - length(p)) * radius, 0.0, 1.0);
      }`,
    attributes: { corner: [-1, -1, 3, -1, -1, 3] },
    uniforms: { ...gradient.regl, toLight: () => toLight, size: () => [canvas.width, canvas.height] },
    count: 3,
  });
  regl.frame(() => draw());
}
