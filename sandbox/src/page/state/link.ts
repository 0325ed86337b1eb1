import type { Vec3 } from '@celkit/character';
import { nearestName } from '@celkit/core';
import {
  type LightPresetName,
  type Look,
  type LookName,
  lightPresetNames,
  lookNames,
  parseLook,
  switchablePackages,
} from '@celkit/look';
import { views } from '@celkit/shading';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { messageOf, printable, quote } from '../../load/errors.ts';
import { rounded } from './numbers.ts';
import { type Stance, stances } from './Player.ts';

const linkVersion = 1;
/** Also bounds what a link can inflate to. */
const longestData = 60_000;

/** The studio is plain white light. */
export const presetChoices = ['studio', ...lightPresetNames] as const;

/** The page's URL parameters, as docs/sandbox.md promises them. The names are those in the URL. */
export interface Link {
  model?: string;
  for?: string;
  look?: LookName;
  data?: Look;
  off?: readonly string[];
  view?: string;
  compare?: LookName | 'none';
  preset?: LightPresetName | 'studio';
  light?: [azimuth: number, elevation: number];
  camera?: [azimuth: number, elevation: number];
  frame?: 'body' | 'face';
  target?: Vec3;
  distance?: number;
  fov?: number;
  ortho?: boolean;
  background?: string;
  pose?: Stance;
  time?: number;
}

function oneOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    if (choices.includes(text as T)) return text as T;
    throw new Error(`${quote(text)} is unknown. Did you mean "${nearestName(text.slice(0, 100), [...choices])}"?`);
  };
}

function numberIn(min: number, max: number): (text: string) => number {
  return (text) => {
    if (text.trim() && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new Error(`expected a number from ${min} to ${max}, not ${quote(text)}`);
  };
}

function numbers<T extends number[]>(...parts: ((text: string) => number)[]): (text: string) => T {
  return (text) => {
    const items = text.split(',');
    if (items.length !== parts.length) throw new Error(`expected ${parts.length} numbers, not ${quote(text)}`);
    return parts.map((read, index) => read(items[index])) as T;
  };
}

function readColor(text: string): string {
  if (!/^#?[\da-f]{6}$/i.test(text)) throw new Error(`expected rrggbb, not ${quote(text)}`);
  return `#${text.slice(-6).toLowerCase()}`;
}

function unpackLook(text: string): Look {
  if (text.length > longestData) throw new Error('it is too long');
  let json: Uint8Array;
  try {
    json = inflateSync(strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true));
  } catch {
    throw new Error('the look is damaged; the link may have been cut short');
  }
  return parseLook(json, 'the look');
}

function packLook(look: Look): string {
  const packed = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(look)), { level: 9 }), true));
  if (packed.length > longestData) throw new Error('This look is too large for a link. Save it as a file');
  return packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const bearing = numbers<[number, number]>(numberIn(-360, 360), numberIn(-90, 90));
const coordinate = numberIn(-1000, 1000);

const readers: { [Name in keyof Link]-?: (text: string) => Link[Name] } = {
  model: (text) => text,
  for: (text) => printable(text),
  look: oneOf(lookNames),
  data: unpackLook,
  off: (text) => text.split(',').filter(Boolean).map(oneOf(switchablePackages)),
  view: oneOf(Object.keys(views)),
  compare: oneOf([...lookNames, 'none']),
  preset: oneOf(presetChoices),
  light: bearing,
  camera: bearing,
  frame: oneOf(['body', 'face']),
  target: numbers<Vec3>(coordinate, coordinate, coordinate),
  distance: numberIn(0.01, 1000),
  fov: numberIn(1, 120),
  ortho: (text) => oneOf(['', '1', '0'])(text) !== '0',
  background: readColor,
  pose: oneOf(stances),
  time: numberIn(0, 1e6),
};

export const linkParameters = ['v', ...Object.keys(readers)];

/** Takes what it can, and explains the rest. Unknown names are left for others, such as a site's own. */
export function parseLink(parameters: string): { link: Link; errors: string[] } {
  const given = new URLSearchParams(parameters);
  const version = given.get('v') ?? String(linkVersion);
  if (version !== String(linkVersion)) {
    return { link: {}, errors: [`The link is of version ${quote(version)}; this release reads ${linkVersion}`] };
  }
  const link: Record<string, unknown> = {};
  const errors: string[] = [];
  for (const [name, read] of Object.entries(readers)) {
    const text = given.getAll(name).at(-1);
    try {
      if (text !== undefined) link[name] = read(text);
    } catch (error) {
      errors.push(`The link's "${name}": ${messageOf(error)}`);
    }
  }
  return { link, errors };
}

export function formatLink({ data, background, ...plain }: Link): string {
  const fields = { v: linkVersion, ...plain, background: background?.slice(1), data: data && packLook(data) };
  const write = (item: unknown): string =>
    typeof item === 'string' ? encodeURIComponent(item) : String(rounded(Number(item)));
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${[value].flat().map(write).join(',')}`)
    .join('&');
}
