import {
  type Character,
  games,
  type Image,
  roles as knownRoles,
  type PrepareOptions,
  parseMaterialFile,
} from '@celkit/character';
import { nearestName } from '@celkit/core';
import {
  builtInLooks,
  carriedImages,
  type Look,
  type LookName,
  lookCorrections,
  lookSettles,
  parseLook,
  validateLook,
} from '@celkit/look';
import type { Texture } from 'three';
import { decode, fileNameOf, lastPart, waitForTextures } from './read/Images.ts';
import type { Model } from './read/model.ts';
import { sizeOf } from './read/pixels.ts';
import type { CelOptions, LookInput, MapInput } from './types.ts';

export function readLook(look: LookInput): Look {
  if (typeof look !== 'string') return validateLook(structuredClone(look), 'look');
  if (Object.hasOwn(builtInLooks, look)) return builtInLooks[look as LookName];
  if (look.trimStart().startsWith('{')) return parseLook(look, 'look');
  throw new Error(`${look}: no such look. Choose from ${Object.keys(builtInLooks).join(', ')}, or give a look's JSON`);
}

const optionNames = [
  'look',
  'roles',
  'hidden',
  'maps',
  'game',
  'textures',
  'effects',
  'scenery',
  'signal',
  'onProgress',
] satisfies (keyof CelOptions)[];

/** Throws for a bad value, and gives a warning for each unknown option. */
export function checkOptions(options: CelOptions): string[] {
  const { roles = {}, game = 'none', textures = {} } = options;
  if (game !== 'none' && !games.includes(game))
    throw new Error(`game: it cannot be "${game}". Choose from ${games.join(', ')} and none`);
  for (const [name, slots] of Object.entries(textures)) {
    if (typeof slots !== 'object' || Object.values(slots ?? [0]).some((file) => typeof file !== 'string'))
      throw new Error(`textures: "${name}" needs the name of a file in maps for each slot, as in { base: 'hair.png' }`);
  }
  for (const [name, role] of Object.entries(roles)) {
    if (!knownRoles.includes(role))
      throw new Error(`roles: "${name}" cannot be "${role}". Choose from ${knownRoles.join(', ')}`);
  }
  return Object.keys(options)
    .filter((name) => !optionNames.includes(name as never))
    .map((name) => `"${name}" is not an option of celShade. Did you mean "${nearestName(name, optionNames)}"?`);
}

/** The look's corrections, under the options'. */
export function correctionsOf(
  look: Look,
  { roles = {}, hidden = {}, game = look.game, textures }: CelOptions,
): PrepareOptions {
  const corrections = lookCorrections(look);
  const parts = new Map(Object.entries(corrections.parts ?? {}));
  for (const [name, role] of Object.entries(roles)) parts.set(name, { ...parts.get(name), role });
  for (const [name, value] of Object.entries(hidden)) parts.set(name, { ...parts.get(name), hidden: value });
  return {
    roles: { ...corrections.roles, ...roles },
    parts: Object.fromEntries(parts),
    game,
    textures,
    lookSettles: lookSettles(look),
  };
}

const isTexture = (map: MapInput): map is Texture => (map as Texture).isTexture === true;

function nameOfMap(map: MapInput): string {
  if (isTexture(map)) return fileNameOf(map);
  return map instanceof File ? map.name : lastPart(String(map));
}

async function download(map: string | URL | File): Promise<Blob> {
  if (map instanceof Blob) return map;
  const response = await fetch(map);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.blob();
}

/** The images inside a look. */
export function readCarried({ images }: Model, look: Look): Promise<Image[]> {
  return Promise.all(
    Array.from(carriedImages(look), async ([name, bytes]) => {
      const texture = await decode(new Blob([bytes])).catch(() => {
        throw new Error(`${name}: the look's copy of this image cannot be decoded`);
      });
      return images.imageOf(texture, name);
    }),
  );
}

async function addMap({ images }: Model, name: string, map: MapInput): Promise<Partial<Character>> {
  if (!isTexture(map) && /\.json$/i.test(name)) {
    const file = parseMaterialFile(name, JSON.parse(await (await download(map)).text()));
    if (!file) throw new Error('it is not a Unity material file');
    return { materialFiles: [file] };
  }

  const texture = isTexture(map) ? map : await decode(await download(map));
  if (!sizeOf(texture)[0]) throw new Error('it did not load');
  return { images: [images.imageOf(texture, name)] };
}

const leftOut = (name: string, { message }: Error): string => `${name}: left out, because ${message}`;

async function addUnityFiles(files: [string, Exclude<MapInput, Texture>][]): Promise<Partial<Character>> {
  if (files.length === 0) return {};
  const warnings: string[] = [];
  const warn = (name: string, error: Error): [] => {
    warnings.push(leftOut(name, error));
    return [];
  };
  const read = async ([name, map]: (typeof files)[number]): Promise<[string, string][]> => [
    [name, await (await download(map)).text()],
  ];
  const texts = await Promise.all(files.map((file) => read(file).catch((error: Error) => warn(file[0], error))));
  const { readUnityFiles } = await import('./unityMaps.ts');
  return { materialFiles: readUnityFiles(texts.flat(), warn), warnings };
}

/** Lays the option's files beside the model. One that cannot be read is a warning. */
export async function addMaps(model: Model, maps: CelOptions['maps'] = []): Promise<void> {
  await waitForTextures(Object.values(maps).filter(isTexture));
  const named: [string, MapInput][] = Array.isArray(maps)
    ? maps.map((map) => [nameOfMap(map), map])
    : Object.entries(maps);
  const { character } = model;
  const unity = named.filter(([name, map]) => !isTexture(map) && /\.(mat|meta)$/i.test(name));
  const others = named.filter((entry) => !unity.includes(entry));
  const added = await Promise.all([
    ...others.map(([name, map]) =>
      addMap(model, name, map).catch((error: Error): Partial<Character> => ({ warnings: [leftOut(name, error)] })),
    ),
    addUnityFiles(unity as [string, Exclude<MapInput, Texture>][]),
  ]);
  for (const { images = [], materialFiles, warnings = [] } of added) {
    character.images.push(...images.filter((image) => !character.images.includes(image)));
    character.warnings.push(...warnings);
    if (materialFiles) character.materialFiles = [...(character.materialFiles ?? []), ...materialFiles];
  }
}
