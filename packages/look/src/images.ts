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

/** The pixels that any file may ask for: eight images of 4096 × 4096, however well they pack. */
export const freePixels = 2 ** 27;
/** More must be backed by bytes. Painted textures hold from 1 to about 20 pixels a byte, and a blank one thousands. */
export const pixelsPerByte = 32;

/** Goes by the PNGs' headers, so that nothing is decoded. */
function checkPixels(files: Map<string, Uint8Array>): void {
  let [pixels, allowed] = [0, freePixels];
  for (const bytes of files.values()) {
    const view = new DataView(bytes.buffer);
    if (bytes.length >= 24 && view.getUint32(0) === 0x89504e47) pixels += view.getUint32(16) * view.getUint32(20);
    allowed += bytes.length * pixelsPerByte;
  }
  if (pixels <= Math.min(allowed, 4 * freePixels)) return;
  const count = pixels.toLocaleString('en');
  throw new Error(
    `the look's images, such as ${[...files.keys()][0]}, have ${count} pixels: over the limit for so small a file`,
  );
}

/** The PNG files that a look carries, by name. Throws if they are over the limit on pixels. */
export function carriedImages({ images = {} }: Look): Map<string, Uint8Array<ArrayBuffer>> {
  const bytesOf = (name: string): Uint8Array<ArrayBuffer> => {
    try {
      return Uint8Array.from(atob(images[name].slice(images[name].indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
    } catch {
      throw new Error(`${name}: the look's copy of this image is not valid base64`);
    }
  };
  const files = new Map(Object.keys(images).map((name) => [name, bytesOf(name)]));
  checkPixels(files);
  return files;
}
