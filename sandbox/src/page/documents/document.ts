import type { InputFile } from '../../load/index.ts';
import { History } from '../state/History.ts';
import type { Identity } from '../state/modelEdits.ts';
import { freshWork, type Origin, type Work } from '../state/work.ts';

/** A model and its edits, with their own undo. */
export interface ModelDocument {
  /** Shared by all its stored copies. There are several only if two windows edited it at once. */
  family: string;
  /** The stored copies that its next save replaces, newest first. */
  ids: string[];
  /** Absent until the first model opens. */
  model?: Identity;
  /** Absent for the built-in character, and where the model's files are not stored. */
  origin?: Origin;
  motion?: InputFile;
  history: History<Work>;
  /** Whether the user has changed it. If so, only the user removes it. */
  edited: boolean;
  /** Tells the look that the model's files last brought from another. */
  brought?: string;
}

/** For `brought`, where the edits are known to be newer than whatever look the model's files hold. */
export const anyLook = '*';

/** `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

export function newDocument(work = freshWork): ModelDocument {
  return { family: newId(), ids: [], history: new History(work), edited: false };
}
