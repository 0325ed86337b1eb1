import type { Head, Vec3 } from '@celkit/character';
import { type Prop, paint } from '../../../sandbox/src/props/assemble.ts';
import { bell, colors, mix, turned } from '../models.ts';
import { type Changes, from, kit, offAndOn, props, type Recipes, sweep } from '../panel.ts';

const head: Head = { joint: 0, centre: [0, 0.35, 0], radii: [0.42, 0.5, 0.42] };
const skinShade = { shade: { warmColor: '#e8b0b0', coolColor: '#d8a8c0', edgeColor: '#ffc0b0' }, toonBand: {} };

/** A head, a neck and shoulders in one piece. `relief` is the height of its features. */
function bust(relief: number): Prop {
  const shape = turned((v, angle) => {
    const y = 0.85 - (1.9 * (v < 0.2 ? 2.5 * v * v : v - 0.1)) / 0.9;
    const skull = 0.42 * Math.sqrt(Math.max(1 - ((y - 0.35) / 0.5) ** 2, 0));
    const neck = y < 0.2 ? 0.16 + 0.5 / (1 + Math.exp((y + 0.62) * 11)) : 0;
    const pair = (at: number, width: number): number => bell(Math.abs(angle) - at, width);
    const features =
      0.1 * pair(0, 0.16) * bell(y - 0.24, 0.08) -
      0.06 * pair(0.45, 0.25) * bell(y - 0.38, 0.07) +
      0.04 * pair(0.6, 0.3) * bell(y - 0.2, 0.08) +
      0.04 * pair(0, 0.3) * bell(y - 0.06, 0.035);
    return [(skull ** 8 + neck ** 8) ** (1 / 8) + relief * features, y];
  });
  return { shape, role: 'face', color: colors.skin };
}

const sweepMap = paint('face', 256, 2, (u) => {
  const darkFrom = Math.min(Math.max((2 * u - 0.5) * Math.PI, 0), Math.PI);
  return [127.5 - 127.5 * Math.cos(darkFrom), 0, 0];
});

/** Closed eyes and a smile in the base map, and the nose's line in the face map's blue. */
const paintedFace = {
  base: paint('features', 512, 256, (u, v) => {
    const [x, y] = [Math.abs(u - 0.5) * 512, v * 256];
    const eye = Math.min(1.6 - Math.abs(y - 88 + 0.022 * (x - 36) ** 2), 17 - Math.abs(x - 36));
    const smile = Math.min(1 - Math.abs(y - 122 + 0.015 * x ** 2), 13 - x);
    return mix([255, 255, 255], [130, 80, 90], Math.max(eye, smile));
  }),
  face: paint('nose', 512, 256, (u, v) => [0, 0, 128 * bell(u - 0.5, 0.003) * bell(v - 0.39, 0.018), 255 * u]),
};

const closeUp = { frame: 'face', camera: { fov: 10 } } as const;
const noFringeShadow: Changes['roles'] = { face: { techniques: { fringeShadow: 'off' } } };

export const face: Recipes = {
  'face-sdf-threshold-map': {
    panels: [45, 80, 115].map((azimuth) =>
      kit(
        `light from ${azimuth}°`,
        { roles: noFringeShadow },
        { frame: 'face', camera: { fov: 12 }, light: from(azimuth, 20) },
      ),
    ),
  },
  'face-sdf-neck-fade': {
    panels: offAndOn((label, state) => {
      const techniques = { faceShadow: 'map', neckFade: state === 'on' ? 'height' : 'off' } as const;
      const parameters = { ...skinShade, faceNeckFade: { start: 0.7, fade: 0.4 } };
      return props(
        label,
        { ...bust(0), maps: { face: sweepMap } },
        { techniques, parameters },
        { head, light: from(75, 40), camera: { distance: 3.8 } },
      );
    }),
  },
  'face-sdf-sphere-normal': {
    panels: sweep('amount', [0, 0.5, 1], (label, amount) => {
      const parameters = { ...skinShade, faceSphereNormal: { amount }, faceNeckFade: { start: 0.8 } };
      const changes: Changes = { techniques: { faceShadow: 'sphere', neckFade: 'height' }, parameters };
      return props(label, bust(1), changes, {
        head,
        light: from(65, 30),
        camera: { target: [0, 0.2, 0], distance: 3, azimuth: -15 },
      });
    }),
  },
  'face-sdf-nose-line': {
    panels: [0, 30, 60].map((azimuth) => {
      const changes: Changes = { techniques: { noseLine: 'on', diffuse: 'off' }, parameters: skinShade };
      const camera = { target: [0, 0.2, 0] as Vec3, distance: 3.1, azimuth };
      return props(`seen from ${azimuth}°`, { ...bust(1), maps: paintedFace }, changes, { head, camera });
    }),
  },
  'face-sdf-hair-shadow': {
    panels: offAndOn((label, fringeShadow) => {
      const parameters = { ...skinShade, faceHairShadow: { reach: 0.02, drop: 0.022 } };
      const entry = { techniques: { fringeShadow }, parameters, maps: { warmRamp: null, coolRamp: null } };
      return kit(label, { roles: { face: entry, eye: entry } }, { ...closeUp, light: from(12, 30) });
    }),
  },
  'see-through-stencil': {
    panels: offAndOn((label, seeThrough) => {
      const changes: Changes = { techniques: { seeThrough }, parameters: { seeThroughFade: { strength: 0.8 } } };
      return kit(label, { ...changes, roles: { brow: { parameters: { surface: { tint: '#806070' } } } } }, closeUp);
    }),
  },
};
