import type { Vec3, Vec4 } from '@celkit/character';
import type { MaterialTechniques, ParameterValues } from '@celkit/look';
import { type Prop, paint } from '../../../sandbox/src/props/assemble.ts';
import { ball, cube, faceted, joined, placed, type Shape } from '../../../sandbox/src/props/shapes.ts';
import { beachBall, bytes, colors, hoop } from '../models.ts';
import { type Changes, from, kit, offAndOn, type Panel, props, type Recipes, sweep } from '../panel.ts';

const scaled = (shape: Shape, factor: number): Shape => placed(shape, { scale: [factor, factor, factor] });
const smallHoop = { ...hoop, shape: scaled(hoop.shape, 0.25) };

function receding(hull: MaterialTechniques['hull'], parameters: ParameterValues, distances = [1, 2, 5]): Panel[] {
  const nearFade = parameters.outlineNearFade ? 'on' : 'off';
  return distances.map((distance) => {
    const camera = { orthographic: false, fov: 30, distance };
    return props(
      `from ${distance} m`,
      smallHoop,
      { techniques: { hull, nearFade, lineColor: 'flat' }, parameters },
      { camera },
    );
  });
}

const puffs: [Vec3, number][] = [
  [[0, 0.045, 0], 0.095],
  [[-0.085, -0.005, 0.025], 0.07],
  [[0.085, -0.015, 0.025], 0.07],
  [[-0.03, -0.055, 0.05], 0.06],
  [[0.045, -0.065, 0.075], 0.048],
];
const cloud = joined(...puffs.map(([at, radius]) => placed(ball(radius), { at, scale: [1, 1, 0.4] })));
const wide = { camera: { distance: 4.2 } };
const close = { camera: { distance: 0.98 }, light: from(70, 30) };

const solids: Prop[] = [
  { shape: placed(cube(0.7), { at: [-0.42, 0.2, 0], turn: [28, 35, 12] }), color: colors.gold },
  { shape: placed(faceted(ball(0.5, 6)), { at: [0.5, -0.25, 0], turn: [15, 20, -15] }), color: colors.teal },
];
const pierced: Prop[] = [
  { shape: placed(cube(0.85), { at: [-0.15, 0, 0], turn: [25, 35, 10] }), color: colors.gold },
  { shape: placed(ball(0.42), { at: [0.35, -0.2, 0.25] }), color: colors.coral },
];
const panelled: Prop = {
  shape: solids[0].shape,
  maps: {
    base: paint('panels', 16, 16, (u, v) => {
      const [x, y] = [u, v].map((share) => Math.floor(share * 16));
      const line = y === 5 || (x === 4 && y > 5) || (x === 11 && y < 5) || (y === 11 && x > 4);
      return bytes(line ? '#503048' : colors.gold);
    }),
  },
};

export const outline: Recipes = {
  'outline-pixels': { panels: receding('pixels', { outlinePixels: { width: 3, thinBelow: 0 } }) },
  'outline-world': { panels: receding('world', { outlineWorld: { width: 12 } }) },
  'outline-fov': {
    panels: [
      [20, 1],
      [50, 0.4],
      [20, 3],
    ].map(([fov, distance]) => {
      const changes: Changes = {
        techniques: { hull: 'fov', lineColor: 'flat' },
        parameters: { outlineFov: { width: 6 } },
      };
      const prop = { ...hoop, shape: scaled(hoop.shape, 0.165) };
      return props(`${fov}° from ${distance} m`, prop, changes, { camera: { orthographic: false, fov, distance } });
    }),
  },
  'outline-tangent': { panels: receding('tangent', { outlineTangent: { width: 20 } }, [1, 2, 7]) },
  'outline-square-root': { panels: receding('squareRoot', { outlineSquareRoot: { width: 0.02 } }) },
  'outline-view-space': {
    panels: sweep('painted blue', [1, 0], (label, blue) => {
      const prop = { shape: cloud, color: colors.cream, vertexColors: cloud.vertices.map((): Vec4 => [1, 1, blue, 1]) };
      const parameters = { outlineViewSpace: { width: 5, bias: -10 } };
      return props(
        label,
        prop,
        { techniques: { hull: 'viewSpace', lineColor: 'flat' }, parameters },
        { ...close, camera: { distance: 0.7 } },
      );
    }),
  },
  'outline-depth-offset': {
    panels: sweep('offset', [0, 0.012, 0.04], (label, offset) => {
      const parameters = { outlineDepthOffset: { offset }, outlinePixels: { width: 2.5, thinBelow: 0 } };
      return props(
        label,
        { shape: cloud, color: colors.cream },
        { techniques: { lineColor: 'flat' }, parameters },
        close,
      );
    }),
  },
  'outline-near-fade': {
    panels: receding(
      'pixels',
      { outlinePixels: { width: 3, thinBelow: 0 }, outlineNearFade: { offset: 1, fadeDistance: 0.8 } },
      [2, 1.4, 1],
    ),
  },
  'outline-color': {
    panels: (['deep', 'base', 'ramp'] as const).map((lineColor) => {
      const parameters = { outlinePixels: { width: 5, thinBelow: 0 }, outlineBaseColor: { tint: '#d0c8d0' } };
      return props(lineColor, beachBall, { techniques: { lineColor }, parameters });
    }),
  },
  'outline-facing': {
    panels: sweep('threshold', [0.25, 0.4, 0.55], (label, threshold) =>
      props(label, hoop, {
        techniques: { hull: 'off', facingLines: 'on' },
        parameters: { outlineFacing: { threshold } },
      }),
    ),
  },
  'outline-image': {
    panels: offAndOn((label, imageLines) =>
      props(label, pierced, { techniques: { hull: 'off' }, scene: { techniques: { imageLines } } }),
    ),
  },
  'outline-edges': {
    panels: [
      props(
        'silhouettes and creases',
        solids,
        {
          techniques: { hull: 'off', edges: 'on', lineColor: 'flat' },
          parameters: { edgeClassify: { creaseAngle: 30 }, edgeStroke: { width: 7, thinBelow: 0, frequency: 1.5 } },
        },
        wide,
      ),
      kit('the ink look', { extends: 'ink' }, { frame: 'face' }),
    ],
  },
  'outline-inner': {
    panels: offAndOn((label, innerLines) =>
      props(label, panelled, { techniques: { innerLines } }, { camera: { target: [-0.42, 0.2, 0], distance: 2.6 } }),
    ),
  },
  'smooth-normals-outlines': {
    panels: offAndOn((_, hullNormals) =>
      props(
        hullNormals === 'on' ? 'smooth normals' : 'own normals',
        solids,
        {
          techniques: { hullNormals, lineColor: 'flat' },
          parameters: { outlinePixels: { width: 5, thinBelow: 0 } },
        },
        wide,
      ),
    ),
  },
};
