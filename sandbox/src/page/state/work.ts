import type { Image, PreparedCharacter } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import type { Corrections, Opened } from '../../open/index.ts';
import type { FaceMap } from '../face/faceMap.ts';

/** A dropped image, which a look names by `image.name`. */
export interface Texture {
  file: Blob;
  image: Image;
}

/** All that undo covers. It is never changed in place. */
export interface Work {
  look: Look;
  /** Packages that are switched off. */
  off: readonly string[];
  textures: readonly Texture[];
  faceMap?: FaceMap;
}

export const freshWork: Work = { look: { version: 1, extends: 'star-rail' }, off: [], textures: [] };

/** Where a model came from: enough to open it again. */
export interface Origin {
  files: InputFile[];
  /** Of the model among `files`. */
  path: string;
  url?: string;
}

export interface Model extends Opened {
  /** Absent for the built-in character. */
  origin?: Origin;
  /** Those that it was prepared with, as JSON. */
  corrections: string;
  /** For each part that has been seen with no word from the look on it: whether preparation hides it. */
  opensHidden: ReadonlyMap<string, boolean>;
}

export function preparedWith(
  corrections: Corrections,
  { parts }: PreparedCharacter,
  before?: Model,
): Pick<Model, 'corrections' | 'opensHidden'> {
  const opensHidden = new Map(before?.opensHidden);
  for (const { name, hidden = false } of parts) {
    if (corrections.parts?.[name]?.hidden === undefined) opensHidden.set(name, hidden);
  }
  return { corrections: JSON.stringify(corrections), opensHidden };
}

/** Tells a face map made for this mesh from one made for another. */
export function meshId({ source }: Opened): string {
  return `${source.fileName}:${source.mesh.positions.length}`;
}

/** A new texture replaces an older one of its name. */
export function withTextures(old: readonly Texture[], added: readonly Texture[]): readonly Texture[] {
  if (!added.length) return old;
  return [...old.filter(({ image }) => !added.some((texture) => texture.image.name === image.name)), ...added];
}
