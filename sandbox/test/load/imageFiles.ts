import { Writer } from './helpers.ts';

export function bmp({ width = 2, height = 2, bits, compression = 0, table = [], data }) {
  const offset = 54 + table.length * 4;
  const out = new Writer()
    .raw('BM')
    .int(4, offset + data.length, 0, offset, 40, width, height)
    .int(2, 1, bits);
  return out
    .int(4, compression)
    .zeros(20)
    .int(4, ...table)
    .raw(data)
    .done();
}

export function tga({ type, bits, descriptor = 0, palette = [], data }) {
  const out = new Writer().int(1, 2, palette.length > 0 ? 1 : 0, type).int(2, 0, palette.length / 3);
  return out
    .int(1, palette.length > 0 ? 24 : 0)
    .int(2, 0, 0, 2, 2)
    .int(1, bits, descriptor)
    .raw('id', palette, data)
    .done();
}

export function dds({ width = 4, height = 1, code, dxgi, masks = [0, 0, 0, 0], data }) {
  const out = new Writer()
    .raw('DDS ')
    .int(4, 124, 0x1007, height, width)
    .zeros(56)
    .int(4, 32, code ? 4 : 0x41);
  out
    .raw(code ?? '\0\0\0\0')
    .int(4, code ? 0 : 32, ...masks)
    .zeros(20);
  if (dxgi) out.int(4, dxgi, 3, 0, 1, 0);
  return out.raw(data).done();
}

/** UASTC, in which a block of one colour is the five bits of mode 8 and then RGBA. */
export function ktx2({ width = 4, height = 4, format = 0, unpacked, colors }) {
  const size = colors.length * 16;
  const out = new Writer().raw([0xab], 'KTX 20', [0xbb, 13, 10, 26, 10]);
  out.int(4, format, 1, width, height, 0, 0, 1, 1, 0, 104, 44, 0, 0).zeros(16);
  out.int(4, 160, 0, size, 0, unpacked ?? size, 0);
  out.int(4, 44, 0, 0x280002, 0x201a6, 0x303, 16, 0, 0x37f0000, 0, 0, -1).zeros(12);
  for (const color of colors)
    out.raw([...color, 0].map((byte, i) => ((byte << 5) | (i ? color[i - 1] >> 3 : 23)) & 255)).zeros(11);
  return out.done();
}

const [red, green, blue, white] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];
const square = [red, green, blue, white].flat();
const table = [0xff0000, 0xff00, 0xff, 0xffffff];
const bgrBottomUp = [255, 0, 0, 255, 255, 255, 0, 0, 255, 0, 255, 0];
/** Red and blue ends, and a first row that picks each of the four colours in turn. */
const redToBlue = [0x00, 0xf8, 0x1f, 0x00, 0xe4, 0, 0, 0];
const withAlphas = (...alphas) =>
  [
    [255, 0, 0],
    [0, 0, 255],
    [170, 0, 85],
    [85, 0, 170],
  ].flatMap((rgb, i) => [...rgb, alphas[i]]);
/** A first row that picks levels 0, 1, 2 and 7. */
const levels = (first, second) => [first, second, 0x88, 0x0e, 0, 0, 0, 0];

/** Each a name, a file and the RGBA that it holds. */
export const imageCases = [
  ['24-bit BMP with padded rows', bmp({ bits: 24, data: bgrBottomUp.toSpliced(6, 0, 0, 0) }), square],
  [
    'top-down BMP with alpha',
    bmp({ bits: 32, width: 1, height: -2, data: [1, 2, 3, 0, 4, 5, 6, 7] }),
    [3, 2, 1, 0, 6, 5, 4, 7],
  ],
  ['32-bit BMP whose spare byte is unused', bmp({ bits: 32, width: 1, height: 1, data: [1, 2, 3, 0] }), [3, 2, 1, 255]],
  [
    '5-6-5 BMP',
    bmp({ bits: 16, compression: 3, table: [0xf800, 0x7e0, 0x1f], data: [0x1f, 0, 255, 255, 0, 0xf8, 0xe0, 7] }),
    square,
  ],
  ['4-bit BMP', bmp({ bits: 4, table, data: [0x23, 0, 0, 0, 0x01, 0, 0, 0] }), square],
  ['run-length BMP', bmp({ bits: 8, compression: 1, table, data: [1, 2, 1, 3, 0, 0, 1, 0, 1, 1, 0, 1] }), square],
  ['4-bit run-length BMP', bmp({ bits: 4, compression: 2, table, data: [2, 0x23, 0, 0, 2, 0x01, 0, 1] }), square],
  ['24-bit TGA', tga({ type: 2, bits: 24, data: bgrBottomUp }), square],
  [
    'run-length TGA from the top',
    tga({ type: 10, bits: 32, descriptor: 0x28, data: [0x82, 1, 2, 3, 0, 0, 4, 5, 6, 7] }),
    [3, 2, 1, 0, 3, 2, 1, 0, 3, 2, 1, 0, 6, 5, 4, 7],
  ],
  [
    'palette TGA from the right',
    tga({ type: 1, bits: 8, descriptor: 0x10, palette: bgrBottomUp, data: [1, 0, 3, 2] }),
    square,
  ],
  ['grey TGA', tga({ type: 3, bits: 8, data: [3, 4, 1, 2] }), [1, 2, 3, 4].flatMap((v) => [v, v, v, 255])],
  ['DXT1', dds({ code: 'DXT1', data: redToBlue }), withAlphas(255, 255, 255, 255)],
  [
    'DXT1 with a cut-out',
    dds({ code: 'DXT1', data: [0x1f, 0, 0, 0xf8, 0xe4, 0, 0, 0] }),
    [...blue, ...red, 127, 0, 127, 255, 0, 0, 0, 0],
  ],
  ['DXT3', dds({ code: 'DXT3', data: [0x10, 0xf8, 0, 0, 0, 0, 0, 0, ...redToBlue] }), withAlphas(0, 17, 136, 255)],
  ['DXT5', dds({ code: 'DXT5', data: [...levels(210, 0), ...redToBlue] }), withAlphas(210, 0, 180, 30)],
  [
    'BC3 with six levels',
    dds({ code: 'DX10', dxgi: 77, data: [...levels(0, 100), ...redToBlue] }),
    withAlphas(0, 100, 20, 255),
  ],
  [
    'DXT1 of two blocks, cropped',
    dds({ code: 'DXT1', width: 5, data: [...redToBlue, 0xe0, 7, 0, 0, 0, 0, 0, 0] }),
    [...withAlphas(255, 255, 255, 255), ...green],
  ],
  [
    'KTX2 of two blocks, cropped',
    ktx2({ width: 5, height: 1, colors: [[10, 200, 30, 0], blue] }),
    [...Array(4).fill([10, 200, 30, 0]), blue].flat(),
  ],
  ['plain DDS', dds({ width: 1, masks: [0xff0000, 0xff00, 0xff, 0xff000000], data: [1, 2, 3, 0] }), [3, 2, 1, 0]],
];
