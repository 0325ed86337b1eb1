import type { Image } from '@celkit/character';
import { fail, namingFile } from '../errors.ts';
import { limits } from '../limits.ts';
import { describeMismatch, type ImageFormat, imageFormatOf } from '../sniff.ts';
import { openBmp } from './bmp.ts';
import { openGif, openJpeg, openWebp } from './browser.ts';
import { openDds } from './dds.ts';
import type { OpenedImage, Pixels } from './pixels.ts';
import { openPng } from './png.ts';
import { openTga } from './tga.ts';

const openers: Record<ImageFormat, (bytes: Uint8Array) => OpenedImage> = {
  PNG: openPng,
  JPEG: openJpeg,
  WebP: openWebp,
  GIF: openGif,
  BMP: openBmp,
  DDS: openDds,
  TGA: openTga,
};

/** Decodes by content, whatever the name says, with no colour conversion. JPEG, WebP and GIF need a browser. */
export function decodeImage(name: string, bytes: Uint8Array): Promise<Image> {
  return namingFile(name, async () => ({ name, ...(await decodePixels(bytes)) }));
}

/** `reserve` hears how many pixels are about to be allocated, and may throw. */
export async function decodePixels(bytes: Uint8Array, reserve?: (pixels: number) => void): Promise<Pixels> {
  const format = imageFormatOf(bytes) ?? fail(describeMismatch(bytes, 'a PNG, JPEG, WebP, BMP, TGA or DDS image'));
  const { width, height, decode } = openers[format](bytes);
  if (width <= 0 || height <= 0) fail(`its size of ${width}×${height} is not valid`);
  if (Math.max(width, height) > limits.imageSide || width * height > limits.imagePixels) {
    const square = Math.sqrt(limits.imagePixels);
    fail(
      `its size of ${width}×${height} is over the limit of ${limits.imageSide} a side and ${square}×${square} in all`,
    );
  }
  reserve?.(width * height);
  return { width, height, data: await decode() };
}
