import { crc32, deflateSync } from 'node:zlib';

// Writers for the kinds of file that sharp cannot make. `grey` is a mask, one byte a texel.

export function pngFile(width, height, depth, colorType, rows, extra = []) {
  const chunk = ([type, data]) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(data), Buffer.alloc(4)]);
    bytes.writeUInt32BE(bytes.length - 12);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])));
  const chunks = [['IHDR', header], ...extra, ['IDAT', pixels], ['IEND', []]];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks.map(chunk)]);
}

export const rowsOf = ({ data, width, height }) =>
  Array.from({ length: height }, (_, y) => [...data.subarray(y * width, (y + 1) * width)]);

export const packBits = (row, depth) =>
  Array.from({ length: Math.ceil((row.length * depth) / 8) }, (_, byte) =>
    row
      .slice((byte * 8) / depth, ((byte + 1) * 8) / depth)
      .reduce((sum, value, i) => sum | ((value >> (8 - depth)) << (8 - depth * (i + 1))), 0),
  );

function runsOf(values, longest) {
  const runs = [];
  for (const value of values) {
    if (runs.at(-1)?.value === value && runs.at(-1).count < longest) runs.at(-1).count++;
    else runs.push({ value, count: 1 });
  }
  return runs;
}

function colorBytes(value, depth, alpha) {
  const five = (value >> 3) * 0x421;
  return { 8: [value], 16: [five & 255, five >> 8], 24: [value, value, value], 32: [value, value, value, alpha] }[
    depth
  ];
}

export function tgaFile(grey, { depth = 24, mapped = false, packed = false, topFirst = false, alpha = 255 } = {}) {
  const header = Buffer.alloc(18);
  header.set([2, Number(mapped), (mapped ? 1 : depth === 8 ? 3 : 2) + (packed ? 8 : 0)]);
  if (mapped) header.set([0, 1, 24], 5);
  header.writeUInt16LE(grey.width, 12);
  header.writeUInt16LE(grey.height, 14);
  header.set([depth, (topFirst ? 32 : 0) + (depth === 32 && alpha ? 8 : 0)], 16);
  const palette = Array.from({ length: mapped ? 768 : 0 }, (_, i) => 255 - Math.floor(i / 3));
  const values = (topFirst ? rowsOf(grey) : rowsOf(grey).reverse())
    .flat()
    .map((value) => (mapped ? 255 - value : value));
  const pixels = packed
    ? runsOf(values, 128).flatMap(({ value, count }) => [
        count > 1 ? 127 + count : 0,
        ...colorBytes(value, depth, alpha),
      ])
    : values.flatMap((value) => colorBytes(value, depth, alpha));
  return Buffer.concat([header, Buffer.from('id'), Buffer.from(palette), Buffer.from(pixels)]);
}

export function bmpFile(grey, { depth = 24, packed = false, topFirst = false, fields = false } = {}) {
  const levels = depth <= 8 ? 1 << depth : 0;
  const palette = Array.from({ length: 4 * levels }, (_, i) => (i % 4 === 3 ? 0 : (255 * (i >> 2)) / (levels - 1)));
  const masks = fields ? [0, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0] : [];
  const pixels = (topFirst ? rowsOf(grey) : rowsOf(grey).reverse()).flatMap((row) => {
    if (packed) return [...runsOf(row, 255).flatMap(({ value, count }) => [count, value]), 0, 0];
    const bytes = levels ? packBits(row, depth) : row.flatMap((v) => (fields ? [0, v, v, v] : colorBytes(v, depth, 0)));
    return [...bytes, ...Array(-bytes.length & 3).fill(0)];
  });
  const header = Buffer.alloc(54);
  header.write('BM');
  header.writeUInt32LE(54 + palette.length + masks.length, 10);
  header.writeUInt32LE(40, 14);
  header.writeInt32LE(grey.width, 18);
  header.writeInt32LE(topFirst ? -grey.height : grey.height, 22);
  header.set([1, 0, depth, 0, packed ? 1 : fields ? 3 : 0], 26);
  return Buffer.concat([header, Buffer.from([...masks, ...palette, ...pixels, ...(packed ? [0, 1] : [])])]);
}
