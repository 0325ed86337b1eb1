import { lookNames, type SceneLook } from '@celkit/look';
import type { Prop } from '../../../sandbox/src/props/assemble.ts';
import { ball, placed, ring } from '../../../sandbox/src/props/shapes.ts';
import { beachBall, colors, globe, lantern } from '../models.ts';
import { from, kit, offAndOn, props, type Recipes } from '../panel.ts';

const procession = Array.from({ length: 8 }, (_, index): Prop => {
  const color = [colors.coral, colors.teal, colors.gold][index % 3];
  return { shape: placed(ball(0.4, 32), { at: [index * 0.26 - 0.25, index * 0.42 - 0.5, -index * 1.3] }), color };
});
const haze = '#e4e9f3';

const planet: Prop[] = [
  { shape: ball(0.42), color: colors.coral },
  { shape: placed(ring(0.68, 0.05), { turn: [9, 0, 16] }), color: colors.gold },
  { shape: placed(ball(0.1, 24), { at: [0.52, 0.56, 0.8] }), color: colors.teal },
];

const dusk = { sun: { color: '#98a0e0', intensity: 0.25 }, lightBands: { count: 3 } };
const lights: SceneLook['lights'] = [
  { type: 'point', source: [-1.1, 0.4, 0.6], intensity: 3 },
  { type: 'spot', source: [1.2, 0.4, 1], axis: [-0.72, -0.3, -0.55], intensity: 4, innerAngle: 6, outerAngle: 16 },
];

export const scene: Recipes = {
  'lighting-self-shadow': {
    panels: offAndOn((label, selfShadow) =>
      props(label, planet, { techniques: { selfShadow } }, { light: from(40, 30) }),
    ),
  },
  'lighting-ground-shadow': {
    panels: offAndOn((label, groundShadow) =>
      kit(label, { scene: { techniques: { groundShadow } } }, { light: from(50, 55), bearing: from(0, 22) }),
    ),
  },
  'lighting-lights': {
    dark: true,
    panels: ['main light', 'and a point light', 'and a spot light'].map((label, count) =>
      props(
        label,
        { shape: globe, color: colors.cream },
        {
          techniques: { hull: 'off' },
          scene: { techniques: { extraLights: 'on' }, parameters: dusk, lights: lights.slice(0, count) },
        },
      ),
    ),
  },
  'post-fog': {
    panels: (['off', 'linear', 'exponential'] as const).map((fog) => {
      const parameters = {
        postFogLinear: { tint: haze, start: 4, end: 14 },
        postFogExponential: { tint: haze, density: 0.12 },
      };
      return props(
        fog,
        procession,
        { scene: { techniques: { fog }, parameters } },
        { camera: { orthographic: false } },
      );
    }),
  },
  'post-bloom': {
    dark: true,
    panels: offAndOn((label, bloom) => {
      const parameters = { postBloom: { intensity: 1.6, radius: 2 } };
      const techniques = { emission: 'on', bloomSource: 'emission' } as const;
      return props(
        label,
        lantern,
        { techniques, parameters: { bloomSource: { factor: 2.5 } }, scene: { techniques: { bloom }, parameters } },
        { light: from(100, 30) },
      );
    }),
  },
  'post-tone-map': {
    panels: (
      [
        ['as painted', 1, 'on'],
        ['3 × light, clipped', 3, 'off'],
        ['3 × light, mapped', 3, 'on'],
      ] as const
    ).map(([label, intensity, toneMap]) => {
      const parameters = { sun: { intensity }, postToneMap: { shoulder: 0.8, desaturate: 0.15 } };
      return props(label, beachBall, { scene: { techniques: { toneMap }, parameters } });
    }),
  },
  hero: {
    size: [900, 480],
    panels: [
      kit('', {}, { bearing: from(-14, 6), light: from(18, 58) }),
      kit('', {}, { frame: 'face', bearing: from(25, 0), light: from(72, 25), camera: { fov: 24.2 } }),
    ],
  },
  looks: {
    size: [1140, 380],
    panels: lookNames.map((name) =>
      kit(name, { extends: name, scene: { techniques: { groundShadow: 'off' } } }, { light: from(55, 30) }),
    ),
  },
};
