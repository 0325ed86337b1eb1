// A knot drawn twice: as it is, and as a hull that @celkit/outline pushes out by a width in pixels.
import { outlinePixelsParameters } from '@celkit/outline';
import { outlinePixels } from '@celkit/outline/glsl';
import { mat4 } from 'gl-matrix';
import createRegl from 'regl';

const passes = [
  { hull: 0, culled: 'back' },
  { hull: 1, culled: 'front' },
];
type Pass = (typeof passes)[number];
const [rings, sides] = [240, 24];
const grid = Array.from({ length: rings * sides }, (_, i) => [Math.floor(i / sides), i % sides]);
const vertex = (ring: number, side: number): number => (ring % rings) * sides + (side % sides);

export default function start(canvas: HTMLCanvasElement): void {
  const regl = createRegl({ canvas });
  const line = outlinePixelsParameters.create({ width: 4, thinBelow: 0 });
  const draw = regl({
    vert: `
      precision highp float;
      ${outlinePixelsParameters.glsl}
      ${outlinePixels}
      attribute vec2 angles;
      uniform mat4 viewFromModel, clipFromView;
      uniform float viewHeight, hull;
      varying vec3 normal;
      vec3 knot(float t) { return vec3(sin(t) + 2.0 * sin(2.0 * t), cos(t) - 2.0 * cos(2.0 * t), -sin(3.0 * t)); }
      void main() {
        vec3 along = normalize(knot(angles.x + 0.01) - knot(angles.x));
        vec3 across = normalize(cross(along, vec3(0, 0, 1)));
        vec3 outward = cos(angles.y) * across + sin(angles.y) * cross(across, along);
        vec3 position = (viewFromModel * vec4(knot(angles.x) + 0.48 * outward, 1)).xyz;
        normal = mat3(viewFromModel) * outward;
        position = outlinePixels(
          position, normal, hull, clipFromView, viewHeight, outlinePixelsWidth, outlinePixelsThinBelow);
        gl_Position = clipFromView * vec4(position, 1);
      }`,
    frag: `
      precision highp float;
      uniform float hull;
      varying vec3 normal;
      void main() {
        float lit = smoothstep(0.24, 0.26, dot(normalize(normal), vec3(0.6, 0.6, 0.5)));
        vec3 color = mix(vec3(0.2, 0.55, 0.62), vec3(0.55, 0.87, 0.82), lit);
        gl_FragColor = vec4(mix(color, vec3(0.08, 0.17, 0.26), hull), 1);
      }`,
    attributes: { angles: grid.map(([ring, side]) => [(2 * Math.PI * ring) / rings, (2 * Math.PI * side) / sides]) },
    elements: grid.flatMap(([r, s]) => [
      [vertex(r, s), vertex(r + 1, s), vertex(r, s + 1)],
      [vertex(r + 1, s), vertex(r + 1, s + 1), vertex(r, s + 1)],
    ]),
    uniforms: {
      ...line.regl,
      hull: regl.prop<Pass, 'hull'>('hull'),
      viewHeight: () => canvas.clientHeight,
      clipFromView: () => mat4.perspective([], 0.6, canvas.width / canvas.height, 1, 50),
      viewFromModel: () => mat4.rotateY([], mat4.fromTranslation([], [0, 0.3, -16]), 0.3 * regl.now()),
    },
    cull: { enable: true, face: regl.prop<Pass, 'culled'>('culled') as never },
  });
  regl.frame(() => {
    regl.clear({ color: [0, 0, 0, 0], depth: 1 });
    draw(passes);
  });
}
