import type { OpenedImage, Raster } from '@celkit/images';
import { ByteReader, hasText } from '../ByteReader.ts';
import { fail } from '../errors.ts';

// The browser decodes these formats. Their sizes are read here, so that the limits hold before it allocates.

export function openJpeg(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  const bigEndian = (): number => reader.view.getUint16(reader.skip(2));
  const kept: Uint8Array[] = [];
  let keptFrom = 0;
  for (;;) {
    while (reader.u8() !== 0xff);
    let marker = reader.u8();
    while (marker === 0xff) marker = reader.u8();
    if (marker === 0xd8) continue;
    const start = reader.offset - 2;
    const length = bigEndian();
    if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) break;
    reader.skip(length - 2);
    // EXIF goes, because browsers turn the picture as it says and modelling tools do not.
    if (marker === 0xe1) {
      kept.push(bytes.subarray(keptFrom, start));
      keptFrom = reader.offset;
    }
  }
  reader.skip(1);
  const [height, width] = [bigEndian(), bigEndian()];
  return opened([...kept, bytes.subarray(keptFrom)], width, height, false);
}

export function openWebp(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  reader.skip(20);
  if (hasText(bytes, 'VP8L', 12)) {
    reader.skip(1);
    const fields = reader.u32();
    return opened([bytes], (fields & 0x3fff) + 1, ((fields >> 14) & 0x3fff) + 1, true);
  }
  if (hasText(bytes, 'VP8X', 12)) {
    const hasAlpha = (reader.u32() & 0x10) !== 0;
    const side = (): number => reader.u16() + reader.u8() * 2 ** 16 + 1;
    return opened([bytes], side(), side(), hasAlpha);
  }
  reader.skip(6);
  return opened([bytes], reader.u16() & 0x3fff, reader.u16() & 0x3fff, false);
}

export function openGif(bytes: Uint8Array): OpenedImage {
  const reader = new ByteReader(bytes);
  reader.skip(6);
  return opened([bytes], reader.u16(), reader.u16(), true);
}

function opened(parts: Uint8Array[], width: number, height: number, hasAlpha: boolean): OpenedImage {
  const decode = async (): Promise<Raster> => {
    if (typeof createImageBitmap === 'undefined') fail('only a browser can decode JPEG, WebP and GIF');
    const blob = new Blob(parts as Uint8Array<ArrayBuffer>[]);
    const bitmap = await createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }).catch(() =>
      fail('its image data is truncated or damaged'),
    );
    try {
      if (bitmap.width !== width || bitmap.height !== height) fail('its size differs from what its header says');
      const data = (hasAlpha ? readThroughWebgl(bitmap) : undefined) ?? readThroughCanvas(bitmap);
      return { data, width, height, channels: 4, bits: 8 };
    } finally {
      bitmap.close();
    }
  };
  return { width, height, decode };
}

function readThroughCanvas(bitmap: ImageBitmap): Uint8Array {
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) fail('the browser has no canvas of its size');
  context.drawImage(bitmap, 0, 0);
  return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
}

let sharedGl: WebGLRenderingContext | null = null;

/** A 2D canvas premultiplies, which loses the colour under low alpha. A texture does not. */
function readThroughWebgl(bitmap: ImageBitmap): Uint8Array | undefined {
  if (!sharedGl || sharedGl.isContextLost()) sharedGl = new OffscreenCanvas(1, 1).getContext('webgl');
  const gl = sharedGl;
  if (!gl) return undefined;
  const texture = gl.createTexture();
  const framebuffer = gl.createFramebuffer();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const complete = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
  const data = complete ? new Uint8Array(bitmap.width * bitmap.height * 4) : undefined;
  if (data) gl.readPixels(0, 0, bitmap.width, bitmap.height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return data;
}
