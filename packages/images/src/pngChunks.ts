import { cutShort, viewOf } from './bytes.ts';

export interface Chunk {
  type: string;
  data: Uint8Array;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, i) => bytes[i] === byte);
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  const table = crcTable;
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** The chunks before IEND. With `forgiving`, as for a texture, checksums and a lost end are no fault. */
export function readChunks(png: Uint8Array, forgiving = false): Chunk[] {
  const view = viewOf(png);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + 12 <= png.length; ) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > png.length) break;
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (type === 'IEND') return chunks;
    // The pixels have a checksum of their own.
    const isCheckedHere = type === 'IHDR' || type === 'PLTE' || type === 'tRNS';
    if (!forgiving && isCheckedHere && crc32(png.subarray(at + 4, end)) !== view.getInt32(end)) {
      throw new Error(`the PNG's ${type} chunk is damaged`);
    }
    chunks.push({ type, data: png.subarray(at + 8, end) });
    at = end + 4;
  }
  return forgiving ? chunks : cutShort();
}

/** Adds the signature and IEND. */
export function writeChunks(given: Chunk[]): Uint8Array<ArrayBuffer> {
  const chunks = [...given, { type: 'IEND', data: new Uint8Array(0) }];
  const png = new Uint8Array(chunks.reduce((length, { data }) => length + data.length + 12, SIGNATURE.length));
  const view = viewOf(png);
  png.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const { type, data } of chunks) {
    const end = at + 8 + data.length;
    view.setUint32(at, data.length);
    png.set(new TextEncoder().encode(type), at + 4);
    png.set(data, at + 8);
    view.setInt32(end, crc32(png.subarray(at + 4, end)));
    at = end + 4;
  }
  return png;
}
