import type { Image } from '@celkit/character';
import { type ImageFormat, imageFormatOf, type OpenedImage, openImage, toRgba } from '@celkit/images';
import { fail, namingFile } from '../errors.ts';
import { inflate } from '../inflate.ts';
import { limits } from '../limits.ts';
import { describeMismatch } from '../sniff.ts';
import { openGif, openJpeg, openWebp } from './browser.ts';
import { openKtx2 } from './ktx2.ts';

/** Decoding can take three times the memory of its result, so images larger than this take turns. */
const largePixels = 4096 * 4096;
let largeDecoded: Promise<unknown> = Promise.resolve();

function open(bytes: Uint8Array, format: ImageFormat): OpenedImage {
  if (format === 'JPEG') return openJpeg(bytes);
  if (format === 'WebP') return openWebp(bytes);
  if (format === 'KTX2') return openKtx2(bytes);
  if (format === 'GIF') return openGif(bytes);
  return openImage(bytes, format, (parts, size) => inflate(parts, 'deflate', size));
}

/** Decodes by content, whatever the name says, with no colour conversion. JPEG, WebP and GIF need a browser. */
export function decodeImage(name: string, bytes: Uint8Array): Promise<Image> {
  return namingFile(name, async () => ({ name, ...(await decodePixels(bytes)) }));
}

/** Reads the header, and checks the size that it states. */
export function openChecked(bytes: Uint8Array): OpenedImage {
  const format =
    imageFormatOf(bytes) ?? fail(describeMismatch(bytes, 'a PNG, JPEG, WebP, BMP, TGA, DDS or KTX2 image'));
  const opened = open(bytes, format);
  const { width, height } = opened;
  if (width <= 0 || height <= 0) fail(`its size of ${width}×${height} is not valid`);
  if (Math.max(width, height) > limits.imageSide || width * height > limits.imagePixels) {
    const square = Math.sqrt(limits.imagePixels);
    fail(
      `its size of ${width}×${height} is over the limit of ${limits.imageSide} a side and ${square}×${square} in all`,
    );
  }
  return opened;
}

/** `reserve` hears how many pixels are about to be allocated, and may throw. */
export async function decodePixels(
  bytes: Uint8Array,
  reserve?: (pixels: number, file: Uint8Array) => void,
): Promise<Omit<Image, 'name'>> {
  const { width, height, decode } = openChecked(bytes);
  reserve?.(width * height, bytes);
  if (width * height <= largePixels) return { width, height, data: toRgba(await decode()) };
  const data = largeDecoded.then(decode).then(toRgba);
  largeDecoded = data.then(
    () => {},
    () => {},
  );
  return { width, height, data: await data };
}
