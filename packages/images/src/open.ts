import { openBmp } from './bmp.ts';
import { openDds } from './dds.ts';
import { type Inflate, openPng } from './png.ts';
import type { OpenedImage } from './raster.ts';
import { hasTgaHeader, openTga } from './tga.ts';

const signatures = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['WebP', /^RIFF....WEBP/s],
  ['GIF', /^GIF8/],
  ['KTX2', /^\xabKTX 20/],
  ['BMP', /^BM/],
  ['DDS', /^DDS /],
] as const;

export type ImageFormat = (typeof signatures)[number][0] | 'TGA';

export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return signatures.find(([, pattern]) => pattern.test(start))?.[0] ?? (hasTgaHeader(bytes) ? 'TGA' : undefined);
}

const openers = { PNG: openPng, BMP: openBmp, DDS: openDds, TGA: openTga };

export function openImage(bytes: Uint8Array, format: keyof typeof openers, inflate: Inflate): OpenedImage {
  return openers[format](bytes, inflate);
}
