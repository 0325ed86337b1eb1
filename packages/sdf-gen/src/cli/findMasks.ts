import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { userPath } from '@celkit/cli-kit';
import { FORMATS, IMAGE_NAME } from './decodeImage.ts';

function isFolder(path: string): boolean {
  return statSync(userPath(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** What a shell's `folder/*` picks up besides masks. */
const CLUTTER = /(^|[\\/])(thumbs\.db|desktop\.ini|\.ds_store|\._[^\\/]*)$/i;

function imagesIn(folder: string): string[] {
  const images = readdirSync(userPath(folder))
    .filter((name) => IMAGE_NAME.test(name) && !name.startsWith('.'))
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path));
  if (images.length === 0) throw new Error(`${folder}: holds no ${FORMATS} image`);
  return images;
}

/** The images that folders and files name, in natural order: 2.png before 10.png. */
export function findMasks(inputs: string[]): string[] {
  const paths = inputs.flatMap((input) => (isFolder(input) ? imagesIn(input) : [input]));
  const { compare } = new Intl.Collator('en', { numeric: true });
  // Without its extension "a" comes before "a-2", and 22 before 22.5.
  const stem = (path: string): string => path.replace(IMAGE_NAME, '');
  return [...new Set(paths)]
    .filter((path) => !CLUTTER.test(path))
    .sort((a, b) => compare(stem(a), stem(b)) || compare(a, b));
}
