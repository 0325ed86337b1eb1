import type { Vec3 } from '@celkit/character';
import { type Prop, paint } from '../../../sandbox/src/props/assemble.ts';
import { ball, placed } from '../../../sandbox/src/props/shapes.ts';
import { bell, colors, flatMap, globe, hoop, lantern } from '../models.ts';
import { type Changes, from, kit, offAndOn, type Panel, props, type Recipes, sweep } from '../panel.ts';

const portrait = { frame: 'face', camera: { fov: 12 }, light: from(15, 20) } as const;
const bust = { frame: 'face', light: from(35, 25), camera: { fov: 22 } } as const;
const brooch = { camera: { target: [0, 0.79, 0.08] as Vec3, distance: 0.6, fov: 27 }, bearing: from(12, 5) };
const noGround: Changes['scene'] = { techniques: { groundShadow: 'off' } };

/** Three regions, from the top down. */
const banded: Prop = {
  shape: globe,
  color: colors.teal,
  maps: {
    light: paint('regions', 2, 512, (_, v) => [255, 128, 190, 5 + 32 * [0.4, 0.5].filter((at) => v > at).length]),
  },
};

const gilt: Prop = { ...hoop, color: colors.gold, maps: { light: flatMap(255, 128, 160, 0) } };

const smiley: Prop = {
  shape: globe,
  material: { baseAlpha: 'blush' },
  maps: {
    base: paint('smiley', 512, 256, (u, v) => {
      const [x, y] = [Math.abs(u - 0.5) * 512, v * 256];
      const eye = Math.min(2 - Math.abs(y - 118 - 0.04 * (x - 32) ** 2), 13 - Math.abs(x - 32));
      const smile = Math.min(1.4 - Math.abs(y - 158 + 0.03 * x ** 2), 12 - x);
      const ink = Math.min(Math.max(eye, smile, 0), 1);
      return [255 - 125 * ink, 226 - 146 * ink, 208 - 118 * ink, 255 * bell(x - 42, 20) * bell(y - 142, 12)];
    }),
  },
};

function finish(label: string, toneMap: 'off' | 'filmic', parameters: Changes['parameters'] = {}): Panel {
  const whole = { filmicMix: { strength: 1 }, ...parameters };
  return kit(label, { scene: { techniques: { toneMap, bloom: 'off' }, parameters: whole } }, bust);
}

export const games: Recipes = {
  'specular-region': {
    panels: sweep('roughness', [0.02, 0.1, 0.3], (label, roughness) => {
      const parameters = { specularRegion: { roughness, intensity: 1.2 } };
      const prop = { ...hoop, color: '#5878c8', maps: { light: flatMap(255, 128, 150, 5) } };
      return props(label, prop, { techniques: { specular: 'region' }, parameters });
    }),
  },
  'ramp-local-shade': {
    panels: offAndOn((label, localShade) => {
      const skins = ['#ffe2d0', '#c08860', '#80a8e8', '#88c070'].map((color, at) => ({
        shape: placed(ball(0.34, 40), { at: [at % 2 ? 0.38 : -0.38, at < 2 ? 0.38 : -0.38, 0] }),
        color,
      }));
      const shade = { warmColor: '#fcb8a8', coolColor: '#fcb8a8' };
      const parameters = { shade, rampLocalShade: { follow: 1, chroma: 0.1, depth: 0.09 } };
      return props(
        label,
        skins,
        { techniques: { localShade, lineColor: 'deep' }, parameters },
        { light: from(75, 20) },
      );
    }),
  },
  'specular-metal': {
    panels: [
      ...offAndOn((label, metal) => props(label, gilt, { layout: 'genshin', techniques: { metal } })),
      kit('on trim', {}, { ...brooch, light: from(35, 25) }),
    ],
  },
  'ramp-values-by-region': {
    panels: offAndOn((_, state) => {
      const techniques = { specular: 'region', lineColor: 'flat' } as const;
      const parameters = { outlinePixels: { width: 3.5, thinBelow: 0 }, specularRegion: { intensity: 0.8 } };
      const regions: Changes['regions'] = {
        0: { outlineFlat: { color: '#e05050' }, specularRegion: { color: '#ff8040', intensity: 8 } },
        1: { outlineFlat: { color: '#f0b030' }, specularRegion: { color: '#000000' } },
        2: { outlineFlat: { color: '#5060e0' }, specularRegion: { roughness: 0.25, intensity: 2 } },
      };
      const changes: Changes = { techniques, parameters, regions: state === 'on' ? regions : {} };
      return props(state === 'on' ? 'by region' : 'one value', banded, changes);
    }),
  },
  'face-sdf-always-lit': {
    panels: offAndOn((label, alwaysLit) => {
      // Her own face map keeps the eyes lit, so here they take the body's shading.
      const entry = { techniques: { alwaysLit, faceShadow: 'off' } } as const;
      const request = { ...portrait, camera: { fov: 10 }, light: from(170, 10) };
      return kit(label, { roles: { eye: entry, brow: entry, mouth: entry } }, request);
    }),
  },
  'face-sdf-expression': {
    panels: ['cheek', 'blush', 'gloom'].map((key) =>
      kit(`${key} 1`, { parameters: { faceExpression: { [key]: 1 } } }, portrait),
    ),
  },
  'face-sdf-blush': {
    panels: sweep('amount', [0, 0.5, 1], (label, amount) =>
      props(
        label,
        smiley,
        { techniques: { expression: 'on' }, parameters: { faceBlush: { amount } } },
        { light: from(20, 20) },
      ),
    ),
  },
  'ssrim-mask': {
    dark: true,
    panels: offAndOn((label, rimMask) => {
      const parameters = {
        rimOneTap: { width: 5, fadeout: 0.05 },
        rimColor: { brightness: 2, mixAlbedo: 0.5 },
        rimMask: { shadowStrength: 0.1 },
      };
      const scene = { parameters: { sun: { color: '#d0d0ff', intensity: 0.55 } } };
      return kit(label, { techniques: { rimMask }, parameters, scene }, { ...bust, light: from(80, 20) });
    }),
  },
  'ssrim-shadow': {
    panels: sweep('width', [0, 1.3, 2.2], (label, width) => {
      const changes: Changes = { techniques: { rimShadow: 'on' }, parameters: { rimShadow: { width, feather: 0.3 } } };
      return props(label, { ...hoop, color: colors.cream }, changes, { light: from(10, 10) });
    }),
  },
  'post-bloom-scales': {
    dark: true,
    panels: Object.entries({ finest: [1, 0, 0, 0], widest: [0, 0, 0, 1], 'all four': [0.1, 0.2, 0.3, 0.4] }).map(
      ([label, weights]) => {
        const parameters = { postBloom: { intensity: 1.6 }, postBloomScales: { weights } };
        const changes: Changes = {
          techniques: { emission: 'on', bloomSource: 'emission' },
          parameters: { bloomSource: { factor: 2.5 } },
          scene: { techniques: { bloom: 'scales' }, parameters },
        };
        return props(label, lantern, changes, { light: from(100, 30) });
      },
    ),
  },
  'post-filmic': { panels: [finish('off', 'off'), finish('on', 'filmic', { postGrade: { saturation: 1 } })] },
  'post-grade': {
    panels: [
      finish('saturation 0.5', 'filmic', { postGrade: { contrast: 1, saturation: 0.5 } }),
      finish('saturation 1.4', 'filmic', { postGrade: { contrast: 1, saturation: 1.4 } }),
      finish('contrast 1.8', 'filmic', { postGrade: { contrast: 1.8, saturation: 1 } }),
    ],
  },
  'see-through-dither': {
    panels: sweep('opacity', [0.8, 0.5, 0.25], (label, opacity) =>
      kit(label, { techniques: { fade: 'on' }, parameters: { seeThroughDither: { opacity } } }, bust),
    ),
  },
  'see-through-dissolve': {
    dark: true,
    panels: sweep('amount', [0.25, 0.45, 0.65], (label, amount) =>
      kit(label, { techniques: { dissolve: 'on' }, parameters: { seeThroughDissolve: { amount } }, scene: noGround }),
    ),
  },
};
