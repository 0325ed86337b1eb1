import type { Character, PreparedCharacter, PrepareOptions } from '@celkit/character';
import type { InputFile } from '../load/index.ts';
import type { DrawOrder } from './shadedMesh.ts';

/** What a look tells preparation, as `lookCorrections` gives it. */
export type Corrections = Omit<PrepareOptions, 'onProgress'>;

export interface OpenRequest {
  model: InputFile;
  /** All that came with the model, for its textures and painted maps. */
  files: InputFile[];
  extraImages?: string[];
  corrections?: Corrections;
}

export interface Opened {
  /** As the file has it, to prepare again when the user corrects a role. */
  source: Character;
  prepared: PreparedCharacter;
}

export type Job = OpenRequest | { character: Character; corrections?: Corrections };

export type Reply =
  | { kind: 'progress'; step: string; fraction: number }
  | { kind: 'done'; prepared: PreparedCharacter; order: DrawOrder; source?: Character; keptImages?: number[] }
  | { kind: 'failed'; message: string };

/** Ties the replies to their job, as a second job may start while the first waits for a file. */
export interface Envelope<Content> {
  id: number;
  content: Content;
}
