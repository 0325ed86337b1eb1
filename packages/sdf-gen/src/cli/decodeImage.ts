import { inflateSync } from 'node:zlib';
import { imageFormatOf, openImage, type Raster, readChunks } from '@celkit/images';
import { checkSize } from '../images.ts';
import { naming } from './naming.ts';

export const IMAGE_NAME = /\.(png|jpe?g|jfif|tga|bmp|webp|tiff?|gif|avif)$/i;
export const FORMATS = 'PNG, JPEG, TGA, BMP, WebP, TIFF, GIF or AVIF';

/** JPEG, WebP, TIFF in either byte order, GIF and AVIF. */
const FOR_SHARP = /^(\xff\xd8\xff|RIFF....WEBP|II\*\0|MM\0\*|GIF8|....ftypavif)/s;

/** Goes by the bytes, not the name. Colour profiles are not applied. */
export function decodeImage(bytes: Uint8Array, path: string): Promise<Raster> {
  return naming(path, () => {
    if (bytes.length === 0) throw new Error('the file is empty');
    if (FOR_SHARP.test(String.fromCharCode(...bytes.subarray(0, 12)))) return decodeWithSharp(bytes);
    const format = imageFormatOf(bytes) ?? (/\.tga$/i.test(path) ? 'TGA' : undefined);
    if (format !== 'PNG' && format !== 'BMP' && format !== 'TGA') throw new Error(`not a ${FORMATS} image`);
    // Not by sharp, which takes longer to load than a whole merge, and because --into must keep every byte.
    const { width, height, decode } = openImage(bytes, format, inflate);
    checkSize(width, height);
    // Damage that a texture is forgiven would spoil a map.
    if (format === 'PNG') readChunks(bytes);
    return decode();
  });
}

function inflate(parts: Uint8Array[], size: number): Uint8Array {
  const packed = Buffer.concat(parts);
  try {
    // Deflate packs 1032 to 1 at best, so a header that promises more is refused unread.
    if (packed.length * 1032 >= size) {
      const raw = inflateSync(packed, { chunkSize: size + 64, maxOutputLength: size + 64 });
      if (raw.length >= size) return new Uint8Array(raw.buffer, raw.byteOffset, size);
    }
  } catch {
    // Reported below: zlib's own words would not help.
  }
  throw new Error("the PNG's pixels are damaged or cut short");
}

async function decodeWithSharp(bytes: Uint8Array): Promise<Raster> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const image = sharp(bytes, { autoOrient: true, ignoreIcc: true, limitInputPixels: false, failOn: 'error' });
  const header = await image.metadata();
  checkSize(header.width, header.height);
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels, bits: 8 };
}
