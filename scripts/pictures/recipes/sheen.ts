import type { Vec3 } from '@celkit/character';
import { type Prop, paint } from '../../../sandbox/src/props/assemble.ts';
import { joined, placed } from '../../../sandbox/src/props/shapes.ts';
import { bell, colors, flatMap, globe, hoop, mix, orb, turned } from '../models.ts';
import { type Changes, from, kit, offAndOn, type Panel, props, type Recipes, sweep } from '../panel.ts';

const hammered: Prop = {
  shape: globe,
  color: '#d89050',
  maps: {
    normal: paint('dimples', 256, 128, (u, v) => [
      128 + 36 * Math.sin(u * 48 * Math.PI),
      128 + 36 * Math.sin(v * 24 * Math.PI),
      245,
    ]),
  },
};

const reflection = paint('reflection', 128, 128, (u, v) => {
  const horizon = v - 0.56 + 0.25 * (u - 0.5) ** 2;
  const sky = mix([40, 90, 200], [235, 240, 255], v / 0.56);
  const land = mix([70, 50, 70], [255, 200, 140], horizon / 0.4);
  return mix(mix(sky, land, horizon * 60), [255, 255, 255], (0.08 - Math.hypot(u - 0.68, v - 0.25)) * 80);
});

const leg = turned((v) => {
  const girth = 0.1 + 0.19 * bell(v, 0.38) + 0.085 * bell(v - 0.63, 0.17);
  return [girth, 1.1 - 2.2 * v];
});
const legs: Prop = {
  shape: joined(...[-1, 1].map((side) => placed(leg, { at: [0.24 * side, 0, 0], turn: [0, 0, -2.5 * side] }))),
  color: '#b89088',
};

function hair(label: string, specular: 'off' | 'hairRing' | 'hairSheen', parameters: Changes['parameters']): Panel {
  // On dark hair with no painted mask, the whole of the highlight shows.
  const roles: Changes['roles'] = {
    hair: {
      techniques: { specular },
      parameters: { ...parameters, surface: { tint: '#7868c0' } },
      channels: { highlightSize: 'none' },
    },
  };
  return kit(label, { roles }, { frame: 'face', bearing: from(-15, 14), light: from(15, 30), camera: { fov: 18 } });
}

function rim(technique: 'oneTap' | 'fourTap' | 'gradient', parameters: Changes['parameters']): Panel[] {
  const scene = { parameters: { sun: { color: '#d0d0ff', intensity: 0.55 } } };
  const rimColor = { brightness: 2, mixAlbedo: 0.5 };
  return offAndOn((label, state) => {
    const techniques = { rim: state === 'on' ? technique : state };
    return kit(
      label,
      { techniques, parameters: { rimColor, ...parameters }, scene },
      { frame: 'face', light: from(70, 30), camera: { fov: 19 } },
    );
  });
}

export const sheen: Recipes = {
  'specular-toon': {
    panels: [
      props(
        'cloth',
        { ...hoop, maps: { light: flatMap(255, 128, 200, 5) } },
        {
          techniques: { specular: 'toon' },
          parameters: { specularToon: { strength: 0.35 } },
        },
      ),
      props(
        'metal',
        { ...hoop, color: '#c89040', maps: { light: flatMap(255, 128, 255, 175) } },
        {
          techniques: { specular: 'toon' },
          parameters: { specularToon: { exponent: 12, metalStrength: 3 } },
        },
      ),
    ],
  },
  'specular-threshold': {
    panels: sweep('painted size', [0.1, 0.4, 0.7], (label, highlightSize) => {
      const parameters = { surface: { highlightSize }, specularThreshold: { strength: 0.35 } };
      return props(label, orb, { techniques: { specular: 'threshold' }, parameters });
    }),
  },
  'specular-hybrid': {
    panels: sweep('smoothness', [0.3, 0.55, 0.8], (label, smoothness) => {
      const parameters = { specularHybrid: { smoothness, metallic: 0.5, intensity: 3 } };
      const scene = { techniques: { toneMap: 'on' } } as const;
      return props(label, { ...hoop, color: '#4078c0' }, { techniques: { specular: 'hybrid' }, parameters, scene });
    }),
  },
  'specular-normal-map': {
    panels: offAndOn((label, normalMap) => {
      const parameters = { specularHybrid: { smoothness: 0.55, metallic: 0.6, intensity: 2 } };
      return props(label, hammered, { techniques: { specular: 'hybrid', normalMap }, parameters });
    }),
  },
  'specular-hair-ring': {
    panels: [hair('off', 'off', {}), hair('on', 'hairRing', { specularHairRing: { strength: 0.35 } })],
  },
  'specular-hair-sheen': {
    panels: [hair('off', 'off', {}), hair('on', 'hairSheen', { specularHairSheen: { strength: 0.6 } })],
  },
  'specular-matcap': {
    panels: [
      props('off', { ...hoop, color: colors.gold }, {}),
      ...(['multiply', 'add'] as const).map((matcapMode) => {
        const color = matcapMode === 'add' ? '#604838' : colors.gold;
        const prop = { ...hoop, color, maps: { matcap: reflection }, material: { matcapMode } };
        return props(matcapMode, prop, { techniques: { matcap: 'on' } });
      }),
    ],
  },
  'stockings-tint': {
    panels: [
      props('off', legs, {}, { light: from(15, 10) }),
      ...sweep('power', [1, 2], (label, power) => {
        const changes: Changes = { techniques: { stockings: 'procedural' }, parameters: { stockingsTint: { power } } };
        return props(label, legs, changes, { light: from(15, 10) });
      }),
    ],
  },
  'stockings-weave': {
    panels: Object.entries({ near: 0.5, further: 1.3, 'far, with no moiré': 3.9 }).map(([label, distance]) => {
      const parameters = { stockingsTint: { weaveUsage: 0.5 }, stockingsWeave: { tiling: 10 } };
      const camera = { distance, target: [distance < 2 ? 0.26 : 0, 0.1, 0] as Vec3 };
      const changes: Changes = { techniques: { stockings: 'procedural' }, parameters };
      return props(label, legs, changes, { light: from(15, 10), camera });
    }),
  },
  'ssrim-one-tap': { dark: true, panels: rim('oneTap', { rimOneTap: { width: 5, fadeout: 0.05 } }) },
  'ssrim-four-tap': { dark: true, panels: rim('fourTap', { rimFourTap: { offset: 0.03, tint: [1.8, 1.8, 2.4] } }) },
  'ssrim-gradient': { dark: true, panels: rim('gradient', { rimGradient: { width: 1.4 } }) },
  'ssrim-fresnel': {
    dark: true,
    panels: sweep('power', [1.5, 3, 6], (label, power) => {
      const parameters = { rimFresnel: { power }, rimColor: { tint: '#b0f0ff', brightness: 1.5, mixAlbedo: 0 } };
      return props(label, { ...hoop, color: '#5860b0' }, { techniques: { rim: 'fresnel', hull: 'off' }, parameters });
    }),
  },
};
