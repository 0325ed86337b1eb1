import { paint } from '../../../sandbox/src/props/assemble.ts';
import { bell, colors, flatMap, globe, hoop, mix } from '../models.ts';
import { type Changes, from, props, type Recipes, sweep } from '../panel.ts';

const tones: Changes['techniques'] = { diffuse: 'threeTone', ramp: 'off', lineColor: 'lit' };

/** A row of streaks, as on hair. */
const streaks = paint('streaks', 512, 256, (u, v) => [
  0,
  0,
  230 * bell(v - 0.38, 0.01 + 0.05 * bell(((u * 24) % 1) - 0.5, 0.2)),
]);
const band = paint('band', 2, 256, (_, v) => [0, 0, Math.abs(v - 0.5) < 0.15 ? 255 : 0]);
const sheen = paint('sheen', 64, 64, (u, v) =>
  mix([50, 30, 90], [255, 220, 190], bell(Math.hypot(u - 0.62, v - 0.45), 0.22)),
);

export const zenless: Recipes = {
  'toon-diffuse-three-tones': {
    panels: sweep('softness', [0, 0.1, 0.35], (label, softness) => {
      const changes = { techniques: tones, parameters: { toonThreeTone: { softness } } };
      return props(label, { shape: globe, color: colors.cream }, changes, { light: from(75, 25) });
    }),
  },
  'specular-shaped': {
    panels: sweep('shape', [0, 1], (label, shape) => {
      const prop = shape
        ? { shape: globe, maps: { light: streaks } }
        : { ...hoop, maps: { light: flatMap(0, 0, 200) } };
      const parameters = { specularShaped: { shape, strength: 10 }, specularHybrid: { smoothness: 0.6 } };
      const channels = { specularStrength: 'light.b', shadowBias: 'none' } as const;
      return props(
        label,
        { ...prop, color: '#5868a8' },
        { techniques: { ...tones, specular: 'shaped' }, parameters, channels },
      );
    }),
  },
  'specular-matcap-blend': {
    panels: ['mix', 'add', 'overlay'].map((label, mode) =>
      props(
        label,
        { shape: globe, color: colors.teal, maps: { light: band, matcap: sheen } },
        {
          techniques: { ...tones, matcap: 'regions' },
          parameters: { specularMatcapBlend: { mode } },
          channels: { matcapStrength: 'light.b', shadowBias: 'none', region: 'none' },
        },
      ),
    ),
  },
  'ssrim-glow': {
    dark: true,
    panels: sweep('start', [0.75, 0.65, 0.4], (label, start) => {
      const parameters = { rimGlow: { start }, rimOneTap: { width: 10 }, rimColor: { brightness: 2, mixAlbedo: 0.3 } };
      return props(
        label,
        hoop,
        { techniques: { ...tones, rim: 'glow', hull: 'off' }, parameters },
        { light: from(150, 30) },
      );
    }),
  },
};
