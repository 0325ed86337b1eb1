import { type Chunk, type Raster, viewOf, writeChunks } from '@celkit/images';

const COLOR_TYPES = [0, 4, 2, 6];
const FILTER_UP = 2;

export function writePng(
  { data, width, height, channels, bits }: Raster,
  extra: Chunk[],
  deflate: (bytes: Uint8Array) => Uint8Array,
): Uint8Array<ArrayBuffer> {
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([bits, COLOR_TYPES[channels - 1]], 8);

  // Shadow edges run down a face, so each row is much like the one above.
  const stride = (width * channels * bits) / 8;
  const filtered = new Uint8Array((stride + 1) * height);
  filtered.set(data.subarray(0, stride), 1);
  for (let y = 1; y < height; y++) {
    filtered[y * (stride + 1)] = FILTER_UP;
    for (let i = y * stride; i < (y + 1) * stride; i++) filtered[i + y + 1] = data[i] - data[i - stride];
  }
  return writeChunks([{ type: 'IHDR', data: header }, ...extra, { type: 'IDAT', data: deflate(filtered) }]);
}
