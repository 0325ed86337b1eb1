import type { Image } from '@celkit/character';
import type { Look } from './look.ts';

function comparable(path: string): string {
  return `/${path
    .normalize()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^(\.{0,2}\/)+/, '')}`;
}

/** The image that a look means by a file name: by path, or else by its last part. Later images win. */
export function findImage(images: readonly Image[], file: string): Image | undefined {
  const path = comparable(file);
  const last = path.slice(path.lastIndexOf('/'));
  const endingIn = (end: string): Image | undefined => images.findLast(({ name }) => comparable(name).endsWith(end));
  return images.findLast(({ name }) => name === file) ?? endingIn(path) ?? endingIn(last);
}

/** The PNG files that a look carries, by name. */
export function carriedImages({ images = {} }: Look): Map<string, Uint8Array<ArrayBuffer>> {
  const bytesOf = (name: string): Uint8Array<ArrayBuffer> => {
    try {
      return Uint8Array.from(atob(images[name].slice(images[name].indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
    } catch {
      throw new Error(`${name}: the look's copy of this image is not valid base64`);
    }
  };
  return new Map(Object.keys(images).map((name) => [name, bytesOf(name)]));
}
