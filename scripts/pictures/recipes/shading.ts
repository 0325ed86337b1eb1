import type { Image } from '@celkit/character';
import { gradientFromStops, rampFromStops } from '@celkit/ramp';
import { type Prop, paint } from '../../../sandbox/src/props/assemble.ts';
import { placed } from '../../../sandbox/src/props/shapes.ts';
import { bell, colors, globe, hoop, lantern, orb } from '../models.ts';
import { type Changes, from, type Panel, props, type Recipes, sweep } from '../panel.ts';

const pale: Prop = { shape: globe, color: colors.cream };
const sunless = { parameters: { sun: { intensity: 0 } } };

function rampOf(positions: number[], rows: string[][]): Image {
  const stops = rows.map((row) => row.map((color, at) => ({ position: positions[at], color })));
  return { name: 'ramp', ...rampFromStops(stops) };
}

const rowsOf = (shades: string[]): Image =>
  rampOf(
    [0.8, 0.95],
    [...shades, ...shades].map((shade) => [shade, '#ffffff']),
  );
const regions: Prop = {
  ...pale,
  maps: {
    light: paint('regions', 2, 128, (_, v) => [255, 110, 0, 5 + 32 * [0.36, 0.5, 0.64].filter((at) => v > at).length]),
    warmRamp: rowsOf(['#b8d890', '#f0c070', '#f09088', '#d898d0']),
    coolRamp: rowsOf(['#70b8b8', '#a0a8b8', '#a880c0', '#8088e0']),
  },
};

const day = ['#a890c0', '#e098a0', '#ffc090'];
const night = ['#5060a8', '#7878c8', '#a8c8f0'];
const shadowSide: Prop = {
  ...pale,
  maps: { warmRamp: rampOf([0, 0.6, 1], [...Array(5).fill(day), ...Array(5).fill(night)]) },
};

const skinRamp = rampOf([0.25, 0.5, 0.72, 0.9], [['#d8b8c0', '#ff9080', '#ffe0c8', '#ffffff']]);
const fleshy: Prop = { ...hoop, color: colors.skin, maps: { skinRamp } };
const softShade: Changes['parameters'] = { toonSigmoid: { sharpness: 0.12, center: 0.2, shadowColor: '#d0c4cc' } };

function gradient(label: string, positions: number[], stops: string[]): Panel {
  const rampGradient = gradientFromStops(stops.map((color, at) => ({ position: positions[at], color })));
  const parameters = { rampGradient, toonBand: { softness: 0.3, center: 0.1 } };
  return props(label, pale, { techniques: { ramp: 'gradient' }, parameters });
}

const crease = (u: number, v: number): number =>
  Math.max(...[1, -1].map((way) => bell(Math.sin(Math.PI * (u * 10 + way * v * 5)), 0.3)));
const quilted: Prop = {
  shape: placed(globe, { turn: [15, 0, 0] }),
  color: colors.teal,
  maps: { light: paint('creases', 256, 128, (u, v) => [255 - 235 * crease(u, v), 128, 0, 0]) },
};
const folded: Prop = {
  ...pale,
  maps: {
    light: paint('folds', 256, 128, (u, v) => {
      const inside = Math.min(Math.max((v - 0.66 + 0.04 * Math.abs(Math.sin(u * 16 * Math.PI))) * 128, 0), 1);
      return [255, 128 - 115 * inside, 0, 0];
    }),
  },
};

export const shading: Recipes = {
  'toon-diffuse-half-lambert': {
    panels: [30, 90, 150].map((azimuth) =>
      props(`light from ${azimuth}°`, orb, {}, { view: 'half-lambert', light: from(azimuth, 20) }),
    ),
    dark: true,
  },
  'toon-diffuse-band': {
    panels: sweep('softness', [0, 0.05, 0.2], (label, softness) =>
      props(label, orb, { techniques: { ramp: 'off' }, parameters: { toonBand: { softness, center: 0.1 } } }),
    ),
  },
  'toon-diffuse-sigmoid': {
    panels: sweep('sharpness', [0.1, 0.3, 2], (label, sharpness) => {
      const toonSigmoid = { sharpness, center: 0.3, shadowColor: '#9890c8' };
      return props(label, hoop, { techniques: { diffuse: 'sigmoid', ramp: 'off' }, parameters: { toonSigmoid } });
    }),
  },
  'toon-diffuse-layers': {
    panels: [pale, folded].map((prop) =>
      props(prop.maps ? 'with a painted shadow' : 'no light map', prop, {
        techniques: { diffuse: 'layers', ramp: 'off' },
        parameters: { toonLayers: { lightArea: 0.56, secondShadow: 0.3 } },
      }),
    ),
  },
  'ramp-rows': {
    panels: [
      props('high light', regions, {}, { light: from(100, 50) }),
      props('level light', regions, {}, { light: from(90, 0) }),
      props('low light', regions, {}, { light: from(100, -50) }),
    ],
  },
  'ramp-shadow-side': {
    panels: (['day', 'night'] as const).map((label, night) => {
      const parameters = { rampShadowUv: { night }, toonBand: {} };
      return props(label, shadowSide, { layout: 'genshin', parameters }, { light: from(80, 25) });
    }),
  },
  'ramp-skin': {
    panels: (['off', 'skin'] as const).map((ramp) =>
      props(ramp === 'off' ? 'off' : 'on', fleshy, {
        techniques: { diffuse: 'sigmoid', ramp },
        parameters: { ...softShade, rampSkin: { mixBase: 0.2 } },
      }),
    ),
  },
  'ramp-tones': {
    panels: sweep('softness', [0, 0.04, 0.15], (label, softness) => {
      const shade = { warmColor: '#b0a0d8', coolColor: '#b0a0d8', edgeColor: '#ffa898' };
      return props(label, pale, { parameters: { shade, toonBand: { softness, center: 0.1 } } });
    }),
  },
  'ramp-gradient': {
    panels: [
      gradient('smooth', [0, 0.45, 0.75, 1], ['#9884cc', '#f09898', '#ffe4c8', '#ffffff']),
      gradient(
        'stepped',
        [0.2, 0.21, 0.55, 0.56, 0.9, 0.91],
        ['#7868b8', '#d880a8', '#d880a8', '#ffc098', '#ffc098', '#ffffff'],
      ),
      gradient('bounced light', [0, 0.3, 0.5, 0.56], ['#a0d0e8', '#7878b8', '#9078b8', '#ffffff']),
    ],
  },
  'ambient-harmonics': {
    dark: true,
    panels: sweep('flatten', [0, 0.5, 1], (label, flatten) => {
      const environment = { sky: '#58a0ff', horizon: '#b0a8c0', ground: '#ff9850' };
      const parameters = { environment, ambientHarmonics: { flatten, strength: 1.2 } };
      return props(label, pale, { techniques: { ambient: 'colors', hull: 'off' }, parameters, scene: sunless });
    }),
  },
  'ambient-occlusion': {
    panels: sweep('usage', [0, 0.5, 1], (label, usage) => {
      const parameters = { ambientOccluded: { usage }, ambientHarmonics: { strength: 0.8 } };
      const scene = { parameters: { sun: { intensity: 0.25 } } };
      return props(label, quilted, { techniques: { ambient: 'colors' }, parameters, scene });
    }),
  },
  'ambient-emission': {
    dark: true,
    panels: sweep('intensity', [0, 0.25, 1], (label, intensity) =>
      props(
        label,
        lantern,
        { techniques: { emission: 'on' }, parameters: { ambientEmission: { intensity } } },
        { light: from(100, 30) },
      ),
    ),
  },
};
