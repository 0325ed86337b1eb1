import { type LightPreset, type LightPresetName, lightPresets } from '@celkit/look';

export const radiansPerDegree = Math.PI / 180;

/** A length in metres, or as a share of the distance that frames the model. */
export interface Radius {
  value: number;
  isShare: boolean;
}

/** What the attributes say, in radians, metres and seconds. */
export interface Settings {
  orbit: { theta: number; phi: number; radius: Radius };
  /** An absent coordinate is that of the model's middle. */
  target: (number | undefined)[];
  fov: number;
  /** Roll, pitch and yaw. */
  orientation: number[];
  light: { preset?: LightPreset; azimuth: number; elevation: number };
  shadowIntensity: number;
  /** Radians a second; 0 without `auto-rotate`. */
  turnRate: number;
}

type Units = Record<string, number>;

const angles: Units = { deg: radiansPerDegree, rad: 1 };
const lengths: Units = { m: 1, cm: 0.01, mm: 0.001 };

function quantity(word: string | undefined, units: Units): number | undefined {
  if (word === undefined || word === 'auto') return undefined;
  const [, digits, unit] = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)$/.exec(word) ?? [];
  if (Number(digits) === 0) return 0;
  if (Object.hasOwn(units, unit) && Number.isFinite(Number(digits))) return Number(digits) * units[unit];
  const names = Object.keys(units).filter(Boolean).join(' or ');
  throw new Error(`"${word}" is not a number${names && ` in ${names}`}`);
}

function within(value: number, least: number, most: number, range: string): number {
  if (value >= least && value <= most) return value;
  throw new Error(`it must be ${range}`);
}

/** A bad attribute is told to `warn`, and then counts as absent. */
export function readSettings(attribute: (name: string) => string | null, warn: (message: string) => void): Settings {
  const read = <Value>(name: string, count: number, parse: (words: string[]) => Value): Value => {
    const text = attribute(name) ?? '';
    try {
      const words = text.split(/\s+/).filter(Boolean);
      if (words.length > count) throw new Error(`it takes at most ${count} ${count > 1 ? 'values' : 'value'}`);
      return parse(words);
    } catch (error) {
      warn(`${name}="${text}" is ignored: ${(error as Error).message}`);
      return parse([]);
    }
  };
  const angle = (word: string | undefined, degrees: number): number =>
    quantity(word, angles) ?? degrees * radiansPerDegree;
  const turnRate = read('rotation-per-second', 1, ([rate]) => angle(rate, 30));
  return {
    orbit: read('camera-orbit', 3, ([theta, phi, radius]) => {
      const given = quantity(radius, { ...lengths, '%': 0.01 });
      const value = within(given ?? 1.05, 1e-6, Infinity, 'at a distance above 0');
      const isShare = given === undefined || radius.endsWith('%');
      return { theta: angle(theta, 0), phi: angle(phi, 86), radius: { value, isShare } };
    }),
    target: read('camera-target', 3, (words) => [0, 1, 2].map((axis) => quantity(words[axis], lengths))),
    fov: read('field-of-view', 1, ([fov]) => within(angle(fov, 22), 0.017, 2.97, 'from 1deg to 170deg')),
    orientation: read('orientation', 3, (words) => [0, 1, 2].map((axis) => angle(words[axis], 0))),
    light: read('light', 3, (words) => {
      const name = /^(?!auto$)[a-z]/i.test(words[0] ?? '') ? words.shift() : undefined;
      if (name && !Object.hasOwn(lightPresets, name))
        throw new Error(`there is no preset "${name}". The presets are ${Object.keys(lightPresets).join(', ')}`);
      if (words.length > 2) throw new Error('it takes at most two angles');
      const preset = name ? lightPresets[name as LightPresetName] : undefined;
      return {
        preset,
        azimuth: angle(words[0], preset?.azimuth ?? 40),
        elevation: angle(words[1], preset?.elevation ?? 30),
      };
    }),
    shadowIntensity: read('shadow-intensity', 1, ([share]) => within(quantity(share, { '': 1 }) ?? 0, 0, 1, '0 to 1')),
    turnRate: attribute('auto-rotate') === null ? 0 : turnRate,
  };
}
