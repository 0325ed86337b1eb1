import type { Image } from '@celkit/character';
import { imageMimeType } from '@celkit/gltf-io';
import { readChunks, writeChunks } from '@celkit/images';
import { zlibSync } from 'fflate';

/** The file that an image was decoded from, unless its pixels have changed since. */
export function originalBytes({ original, data }: Image): Uint8Array | undefined {
  return original?.pixels === data ? original.bytes : undefined;
}

/** An image as a PNG or JPEG that any reader decodes to the same pixels: its own file where that will do. */
export function imageFile(image: Image): Uint8Array {
  const bytes = originalBytes(image);
  const type = bytes && imageMimeType(bytes);
  const own = bytes && (type === 'image/png' ? barePng(bytes) : type === 'image/jpeg' ? bareJpeg(bytes) : undefined);
  return own ?? encodePng(image);
}

/** glTF allows no colour profile or animation. Readers also differ on sixteen bits, and on a damaged file. */
function barePng(bytes: Uint8Array): Uint8Array | undefined {
  try {
    const chunks = readChunks(bytes).filter(({ type }) => /^(IHDR|PLTE|tRNS|IDAT|tEXt|iTXt)$/.test(type));
    return chunks[0].data[8] <= 8 ? writeChunks(chunks) : undefined;
  } catch {
    return undefined;
  }
}

/** Without EXIF, by which browsers would turn it, and without a colour profile. */
function bareJpeg(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  kept.set(bytes.subarray(0, 2));
  let [from, to] = [2, 2];
  while (bytes[from] === 0xff && bytes[from + 1] >= 0xe0 && bytes[from + 1] < 0xff) {
    const segment = bytes.subarray(from, from + 2 + bytes[from + 2] * 256 + bytes[from + 3]);
    from += segment.length;
    if (segment[1] === 0xe1 || segment[1] === 0xe2) continue;
    kept.set(segment, to);
    to += segment.length;
  }
  kept.set(bytes.subarray(from), to);
  return kept.subarray(0, to + bytes.length - from);
}

/** Stores each byte less the one above it, which fast-png does not, and which shrinks a smooth picture. */
function encodePng({ width, height, data }: Image): Uint8Array {
  const channels = data.every((value, at) => at % 4 < 3 || value === 255) ? 3 : 4;
  const rows = new Uint8Array(height * (width * channels + 1));
  for (let y = 0, to = 0; y < height; y++) {
    rows[to++] = 2;
    for (let from = y * width * 4, end = from + width * 4; from < end; from += 4)
      for (let at = from; at < from + channels; at++) rows[to++] = data[at] - (y > 0 ? data[at - width * 4] : 0);
  }
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, channels === 3 ? 2 : 6, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  return writeChunks([
    { type: 'IHDR', data: header },
    { type: 'IDAT', data: zlibSync(rows) },
  ]);
}
