import { channelNames, type Quantity, quantities } from '@celkit/look';

function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** What a debug view shows: a term of the surface shader. */
export interface View {
  group: 'Picture' | 'Geometry' | 'Term' | 'Meaning' | 'Channel';
  code: string;
  /** Whether outlines and other lines are drawn. */
  lines?: boolean;
}

const term = (code: string): View => ({ group: 'Term', code: `postSrgbEncode(${code})` });

export const views: Record<string, View> = {
  final: { group: 'Picture', code: 'displayColor', lines: true },
  lit: { group: 'Picture', code: 'vec3(lit)' },
  base: { group: 'Picture', code: 'postSrgbEncode(base)' },
  normals: { group: 'Geometry', code: 'normal * 0.5 + 0.5' },
  'smooth-normals': { group: 'Geometry', code: 'normalize(smoothNormal) * 0.5 + 0.5' },
  depth: { group: 'Geometry', code: 'vec3(0.5 + 1.5 * (-(viewFromWorld * vec4(headCenter, 1.0)).z - depth))' },
  regions: { group: 'Geometry', code: '0.55 + 0.4 * cos(regionIndex * 2.356 + vec3(0.0, 2.094, 4.189))' },
  roles: { group: 'Geometry', code: 'roleColor' },
  ambient: term('ambientLight'),
  diffuse: term('directLight'),
  ramp: term('shadeFactor'),
  specular: term('highlights'),
  matcap: term('matcapTexel'),
  stockings: term('sheerTint * 0.5'),
  rim: term('rimLights'),
  'rim-shadow': term('roundness'),
  emission: term('emitted'),
  'half-lambert': { group: 'Term', code: 'vec3(halfLambert)' },
  bias: { group: 'Term', code: 'vec3(bias)' },
  'form-shadow': { group: 'Term', code: 'vec3(bodyLit)' },
  'face-shadow': { group: 'Term', code: 'vec3(mix(1.0, faceLit, faceWeight))' },
  'fringe-shadow': { group: 'Term', code: 'vec3(fringeLit)' },
  'self-shadow': { group: 'Term', code: 'vec3(castLit)' },
  'extra-lights': term('extraLight * 0.5'),
  outline: { group: 'Term', code: 'vec3(1.0 - facingLine)', lines: true },
  ...Object.fromEntries(
    (Object.keys(quantities) as Quantity[]).map((name) => [kebab(name), { group: 'Meaning', code: `vec3(${name})` }]),
  ),
  ...Object.fromEntries(
    channelNames.map((name) => {
      const code = `vec3(${name.replace('.', 'Texel.').replace('baseTexel', 'storedBase')})`;
      return [name, { group: 'Channel', code }];
    }),
  ),
};

export const roleColors = {
  face: [1, 0.8, 0.6],
  eye: [0.1, 0.5, 1],
  brow: [0.5, 0.2, 0.9],
  mouth: [0.9, 0.1, 0.2],
  hair: [1, 0.85, 0.1],
  skin: [1, 0.5, 0.4],
  cloth: [0.3, 0.7, 0.45],
  accessory: [0.2, 0.85, 0.9],
  overlay: [1, 0.3, 0.8],
};
