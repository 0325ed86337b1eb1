import { outlinePixelsParameters } from '@celkit/outline';
import { toonBandParameters } from '@celkit/toon-diffuse';
import { mat4 } from 'gl-matrix';
import createRegl, { type DefaultContext } from 'regl';
import hullVert from './hull.vert';
import surfaceFrag from './surface.frag';
import surfaceVert from './surface.vert';
import { torus } from './torus.ts';

const regl = createRegl({ extensions: ['OES_standard_derivatives'] });
const band = toonBandParameters.create({ center: 0.1, softness: 0 });
const line = outlinePixelsParameters.create({ width: 4, thinBelow: 0 });

const { position, normal, cells } = torus(0.6, 0.28);
const viewFromModel = mat4.create();
const clipFromView = mat4.create();

const withMesh = regl({
  attributes: { position, normal },
  elements: cells,
  uniforms: {
    viewFromModel: () => viewFromModel,
    clipFromView: ({ viewportWidth, viewportHeight }: DefaultContext) =>
      mat4.perspective(clipFromView, 0.55, viewportWidth / viewportHeight, 0.1, 10),
  },
});

const drawSurface = regl({
  vert: surfaceVert,
  frag: surfaceFrag,
  uniforms: { ...band.regl, toLight: [1, 1, 0.6] },
});

// The outline is the same mesh again: its back faces, pushed out.
const drawHull = regl({
  vert: hullVert,
  frag: 'void main() { gl_FragColor = vec4(0.2, 0.0, 0.2, 1.0); }',
  cull: { enable: true, face: 'front' },
  uniforms: { ...line.regl, viewHeight: () => innerHeight },
});

regl.frame(() => {
  mat4.fromTranslation(viewFromModel, [0, 0, -4]);
  mat4.rotate(viewFromModel, viewFromModel, performance.now() / 2000, [0.6, 1, 0]);
  regl.clear({ color: [1, 1, 1, 1], depth: 1 });
  withMesh(() => {
    drawSurface();
    drawHull();
  });
});
