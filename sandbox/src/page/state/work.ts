import type { Image, PreparedCharacter } from '@celkit/character';
import { type Look, lookFiles } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import type { Corrections, Opened } from '../../open/index.ts';
import type { FaceMap } from '../face/faceMap.ts';
import type { Link } from './link.ts';

/** A dropped image, which a look names by `image.name`. */
export interface Texture {
  file: Blob;
  image: Image;
}

export type Framing = Pick<Link, 'frame' | 'target' | 'distance' | 'pose' | 'time'>;

/** Marks a look that was opened ahead of the model that it was made for, and moves to that model when it comes. */
export interface AwaitedModel {
  fileName?: string;
  /** As it was opened. While it is unchanged, the stand-in gets its own look back. */
  look?: Look;
  framing?: Framing;
}

/** All that undo covers. It is never changed in place. */
export interface Work {
  look: Look;
  /** Packages that are switched off. */
  off: readonly string[];
  textures: readonly Texture[];
  faceMap?: FaceMap;
  awaits?: AwaitedModel;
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

/** The images that a look names and that must still be found. */
export function missingFrom(look: Look, textures: readonly Texture[]): string[] {
  return lookFiles(look).filter((name) => !textures.some(({ image }) => image.name === name));
}

/** A new texture replaces an older one of its name. */
export function withTextures(old: readonly Texture[], added: readonly Texture[]): readonly Texture[] {
  if (!added.length) return old;
  return [...old.filter(({ image }) => !added.some((texture) => texture.image.name === image.name)), ...added];
}
