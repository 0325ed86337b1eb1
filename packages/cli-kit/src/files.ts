import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { protectInput, refuseOverwriting } from './inputs.ts';
import { userPath } from './paths.ts';

const causes: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'part of the path is a file, not a folder',
  EISDIR: 'is a folder, not a file',
  ENOENT: 'no such file',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ERR_FS_FILE_TOO_LARGE: 'larger than the 2 GB limit',
};

function fileError(path: string, error: unknown): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Error(`${path}: ${causes[code] ?? message}`, { cause: error });
}

/** Reads a path as the user typed it. An error names it the same way. The size is checked first. */
export function readUserFile(path: string, mostBytes = Number.POSITIVE_INFINITY): Uint8Array {
  try {
    const stats = statSync(userPath(path));
    if (stats.size > mostBytes) throw new Error(`larger than the limit of ${mostBytes / 2 ** 20} MB`);
    protectInput(path);
    const { buffer, byteOffset, byteLength } = readFileSync(userPath(path));
    // A plain array, because a Buffer's `slice` shares memory where callers expect a copy.
    return new Uint8Array(buffer, byteOffset, byteLength);
  } catch (error) {
    throw fileError(path, error);
  }
}

function replaceFile(target: string, data: Uint8Array | string, mode?: number): void {
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, data, { flag: 'wx', flush: true });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/**
 * Writes a path as the user typed it, wholly or not at all. Missing folders are made; an existing file keeps its
 * permissions, and a symbolic link keeps pointing at it. A file that this process has read is refused.
 */
export function writeAtomically(path: string, data: Uint8Array | string): void {
  refuseOverwriting(path);
  const target = userPath(path);
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    if (!existing) {
      mkdirSync(dirname(target), { recursive: true });
      replaceFile(target, data);
    } else if (existing.isFile()) {
      replaceFile(realpathSync(target), data, existing.mode);
    } else {
      // Renaming would replace a pipe or a device instead of writing to it.
      writeFileSync(target, data);
    }
  } catch (error) {
    throw fileError(path, error);
  }
}
