import type { Look } from '@celkit/look';
import { namingFile } from '../../load/errors.ts';
import { decodeImage, decodeLookImages, type InputFile } from '../../load/index.ts';
import { readFile } from '../../load/input/files.ts';
import { baseName, pathKey } from '../../load/input/paths.ts';
import type { Texture } from '../state/work.ts';

export const imageExtensions = '.png,.jpg,.jpeg,.webp,.gif,.bmp,.tga,.dds,.sph,.spa';

export function isImage({ path }: InputFile): boolean {
  return imageExtensions.split(',').some((extension) => path.toLowerCase().endsWith(extension));
}

export function bytesOf(file: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  return namingFile(baseName(file.path), () => readFile(file));
}

/** Keeps a copy of the bytes, since the file on disk may be painted over. */
export async function readTexture(file: InputFile, name = baseName(file.path)): Promise<Texture> {
  const bytes = await bytesOf(file);
  return { file: new Blob([bytes]), image: await decodeImage(name, bytes) };
}

/** These files, and those inside a look, within one limit on pixels. */
export async function readTextures(files: InputFile[], look?: Look): Promise<Texture[]> {
  return (await decodeLookImages(look, files)).map(({ image, bytes }) => ({ image, file: new Blob([bytes]) }));
}

/** The images among `files` that a look means by `names`, under those names. */
export function texturesAmong(files: InputFile[], names: string[]): Promise<Texture[]> {
  const endingIn = (end: string): InputFile | undefined =>
    files.find(({ path }) => `/${pathKey(path)}`.endsWith(`/${pathKey(end)}`));
  return readTextures(
    names.flatMap((name) => {
      const file = endingIn(name) ?? endingIn(baseName(name));
      return file ? { ...file, path: name } : [];
    }),
  );
}
