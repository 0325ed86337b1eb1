import type { LocalRequest } from '../../../sandbox/cli/studio.ts';
import { type Changes, from, kit, type Recipe, type Recipes } from '../panel.ts';

type View = Omit<LocalRequest, 'width' | 'height'>;

/** A close view of what lies this many metres above the ground. */
function near(height: number, distance: number): View {
  return { camera: { target: [0, height, 0], distance } };
}

/** Where each package shows best. A faint effect is turned up. */
const views: Record<string, [View, Changes?]> = {
  'toon-diffuse': [
    { ...near(1.02, 2), light: from(85, 10) },
    {
      techniques: { selfShadow: 'off', rim: 'off' },
      parameters: { shade: { warmColor: '#9888c0', coolColor: '#8888c0' } },
    },
  ],
  ramp: [{ ...near(1.05, 2), light: from(85, 20) }],
  'face-sdf': [{ frame: 'face', light: from(80, 20), camera: { fov: 13 } }],
  outline: [{ frame: 'face' }],
  ssrim: [
    { frame: 'face', light: from(110, 20) },
    {
      parameters: {
        rimOneTap: { width: 6 },
        rimColor: { brightness: 1.2, mixAlbedo: 0.7 },
        rimMask: { shadowStrength: 1, maskStrength: 0 },
      },
    },
  ],
  specular: [
    { frame: 'face', bearing: from(15, 20), light: from(25, 35) },
    {
      roles: {
        hair: {
          techniques: { paintedHighlight: 'off' },
          parameters: { specularHairRing: { strength: 1, exponent: 200 } },
        },
      },
    },
  ],
  stockings: [near(0.5, 1.3)],
  ambient: [
    { ...near(1.05, 2), light: from(70, 20) },
    { scene: { parameters: { sun: { intensity: 0.25 } } }, parameters: { ambientHarmonics: { strength: 0.6 } } },
  ],
  'see-through': [{ frame: 'face', camera: { fov: 11 } }],
  lighting: [{ bearing: from(0, 18), light: from(45, 55) }],
  post: [
    near(1.05, 2),
    {
      scene: {
        parameters: { postBloom: { intensity: 2, threshold: 0.4 }, postGrade: { contrast: 1.15, saturation: 1.2 } },
      },
    },
  ],
};

function withoutAndWith(name: string, view: View, changes: Changes = {}): Recipe {
  const panels = [kit('without', changes, { ...view, off: [name] }), kit('with', changes, view)];
  return { panels, dark: ['ssrim', 'ambient', 'post'].includes(name) };
}

/** The picture at the top of each effect package's README. */
export const packages: Recipes = Object.fromEntries(
  Object.entries(views).map(([name, [view, changes]]) => [name, withoutAndWith(name, view, changes)]),
);
