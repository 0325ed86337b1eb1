import type { Image } from '@celkit/character';
import { carriedImages, type Look } from '@celkit/look';
import { namingFile } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { decodeImage, openChecked } from './decodeImage.ts';
import { PixelBudget } from './PixelBudget.ts';

/** The images in `files` and inside a look. None is decoded unless all fit the limit on pixels, along with `loaded`. */
export async function decodeLookImages(
  look: Look | undefined,
  files: InputFile[],
  loaded: readonly Image[] = [],
): Promise<{ image: Image; bytes: Uint8Array<ArrayBuffer> }[]> {
  const budget = new PixelBudget(
    [...new Set(loaded.map(({ data }) => data))].reduce((sum, data) => sum + data.length / 4, 0),
  );
  const carried = Array.from(look ? carriedImages(look) : [], ([path, bytes]) => ({
    path,
    content: new Blob([bytes]),
  }));
  const read: [name: string, bytes: Uint8Array<ArrayBuffer>][] = [];
  for (const file of [...files, ...carried]) {
    await namingFile(file.path, async () => {
      const bytes = await readFile(file);
      const { width, height } = openChecked(bytes);
      budget.reserve(width * height, bytes);
      read.push([file.path, bytes]);
    });
  }
  return Promise.all(read.map(async ([name, bytes]) => ({ image: await decodeImage(name, bytes), bytes })));
}
