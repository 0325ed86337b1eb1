import { checkSize } from '../../images.ts';
import { isPng } from '../../png/chunks.ts';
import { naming } from '../naming.ts';
import { decodeBmp } from './bmp.ts';
import type { Image } from './image.ts';
import { decodePng } from './png.ts';
import { decodeTga } from './tga.ts';

export const IMAGE_NAME = /\.(png|jpe?g|jfif|tga|bmp|webp|tiff?|gif|avif)$/i;
export const FORMATS = 'PNG, JPEG, TGA, BMP, WebP, TIFF, GIF or AVIF';

/** JPEG, WebP, TIFF in either byte order, GIF and AVIF. */
const FOR_SHARP = /^(\xff\xd8\xff|RIFF....WEBP|II\*\0|MM\0\*|GIF8|....ftypavif)/s;

/** Goes by the bytes, not the name, except for TGA, which has no signature. Colour profiles are not applied. */
export function decodeImage(bytes: Uint8Array, path: string): Promise<Image> {
  return naming(path, () => {
    const start = String.fromCharCode(...bytes.subarray(0, 12));
    if (bytes.length === 0) throw new Error('the file is empty');
    if (isPng(bytes)) return decodePng(bytes);
    if (start.startsWith('BM')) return decodeBmp(bytes);
    if (FOR_SHARP.test(start)) return decodeWithSharp(bytes);
    if (/\.tga$/i.test(path)) return decodeTga(bytes);
    throw new Error(`not a ${FORMATS} image`);
  });
}

async function decodeWithSharp(bytes: Uint8Array): Promise<Image> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const image = sharp(bytes, { autoOrient: true, ignoreIcc: true, limitInputPixels: false, failOn: 'error' });
  const header = await image.metadata();
  checkSize(header.width, header.height);
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels, bits: 8 };
}
