import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isSameFile, protectInput, refuseOverwriting, userPath } from '@celkit/cli-kit';
import { type Look, lookFiles } from '@celkit/look';
import { baseName, pathKey } from '../src/load/input/paths.ts';
import { type ModelFile, modelFiles } from './modelFiles.ts';

/** Written into each picture that `render` makes. */
export const pictureMark = 'celkit render';

/** The encoder puts text after the pixels. */
function isOwnPicture(path: string): boolean {
  const end = Buffer.alloc(64);
  const file = openSync(path, 'r');
  readSync(file, end, 0, end.length, Math.max(fstatSync(file).size - end.length, 0));
  closeSync(file);
  return end.includes(`tEXtSoftware\0${pictureMark}`);
}

/**
 * The files of a command's model, if it has one. Throws if `out` is one that the model, the look or the user names.
 * An image that only lies beside the model may yet be taken for one of its maps: see `protectUsedImages`.
 */
export function inputFiles(
  model: string | undefined,
  named: { look?: Look; images: { path: string }[]; paths: string[] },
  out?: string,
): ModelFile[] | undefined {
  if (model === '') throw new Error("the model's name is empty. Leave it out for the built-in character");
  const { look, images, paths } = named;
  const besideModel = look ? lookFiles(look).filter((file) => !images.some(({ path }) => path === file)) : [];
  const files = model === undefined ? undefined : modelFiles(userPath(model), [...besideModel, ...paths], protectInput);
  if (out === undefined) return files;
  if (files && isSameFile(files[0].absolutePath, out))
    throw new Error(`${out}: that is the model itself, so name another file`);
  refuseOverwriting(out);
  // The last run's picture must not become a texture in this one.
  return files?.filter(({ absolutePath }) => !(isSameFile(absolutePath, out) && isOwnPicture(absolutePath)));
}

/** `names` are those of the loaded model's images. */
export function protectUsedImages(files: { path: string; absolutePath?: string }[], names: string[]): void {
  const used = new Set(names.map((name) => baseName(pathKey(name))));
  for (const { path, absolutePath } of files) {
    if (absolutePath && used.has(baseName(pathKey(path)))) protectInput(absolutePath);
  }
}
