import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decodeImage } from '../src/cli/decodeImage.ts';
import { readMask } from '../src/cli/readMask.ts';
import { encodeMap, encodePng, previewSheet, readPngInfo, toMask } from '../src/index.ts';
import { bmpFile, packBits, pngFile, rowsOf, tgaFile } from './files.ts';
import { blank, disc, largestGap, paint } from './masks.ts';

const mask = paint(37, 21, disc(24, 7, 11.3));
const { width, height } = mask;
const hard = { ...mask, data: mask.data.map((value) => (value >= 128 ? 255 : 0)) };
const rgba = (pixel) => Uint8Array.from([...mask.data].flatMap(pixel));
const grey = () => sharp(mask.data, { raw: { width, height, channels: 1 } });
const layer = (pixel) => sharp(rgba(pixel), { raw: { width, height, channels: 4 } });
const white = () => layer((v) => [255, 255, 255, v]);

describe('masks as artists save them', () => {
  it.each([
    ['grey.png', () => grey().toColourspace('b-w').png()],
    ['grey and alpha.png', () => white().toColourspace('b-w').png()],
    ['rgb.png', () => grey().png({ adaptiveFiltering: true })],
    ['rgba.png', () => layer((v) => [v, v, v, 255]).png()],
    ['16-bit.png', () => grey().toColourspace('grey16').png({ adaptiveFiltering: true })],
    ['16-bit rgba, interlaced.png', () => white().toColourspace('rgb16').png({ progressive: true }), 1],
    ['interlaced.png', () => grey().png({ progressive: true, adaptiveFiltering: true })],
    ['light on transparency.png', () => white().png()],
    ['shadow on transparency.png', () => layer((v) => [0, 0, 0, 255 - v]).png()],
    ['palette on transparency.png', () => white().png({ palette: true }), 3],
    [
      'palette.png',
      () =>
        pngFile(width, height, 8, 3, rowsOf({ ...mask, data: mask.data.map((v) => 255 - v) }), [
          ['PLTE', Array.from({ length: 768 }, (_, i) => 255 - Math.floor(i / 3))],
        ]),
    ],
    [
      '1-bit.png',
      () =>
        pngFile(
          width,
          height,
          1,
          0,
          rowsOf(mask).map((row) => packBits(row, 1)),
        ),
      0,
      hard,
    ],
    [
      '1-bit, interlaced.png',
      () => sharp(hard.data, { raw: { width, height, channels: 1 } }).png({ colours: 2, progressive: true }),
      0,
      hard,
    ],
    [
      '4-bit.png',
      () =>
        pngFile(
          width,
          height,
          4,
          0,
          rowsOf(mask).map((row) => packBits(row, 4)),
        ),
      15,
    ],
    [
      'colour key.png',
      () =>
        pngFile(width, height, 8, 0, rowsOf({ ...hard, data: hard.data.map((v) => v || 200) }), [['tRNS', [0, 200]]]),
      0,
      hard,
    ],
    ['a.jpg', () => grey().jpeg({ quality: 98 }), 6],
    ['turned by its metadata.jpg', () => grey().rotate(180).withMetadata({ orientation: 3 }).jpeg({ quality: 98 }), 6],
    ['a JPEG misnamed.png', () => grey().jpeg({ quality: 98 }), 6],
    ['a.webp', () => white().webp({ lossless: true })],
    ['a.tif', () => grey().tiff({ compression: 'lzw' })],
    ['grey.TGA', () => tgaFile(mask, { depth: 8 })],
    ['16.tga', () => tgaFile(mask, { depth: 16 }), 8],
    ['24.tga', () => tgaFile(mask, { topFirst: true })],
    ['packed.tga', () => tgaFile(mask, { depth: 32, packed: true })],
    ['unused alpha.tga', () => tgaFile(mask, { depth: 32, alpha: 0 })],
    ['mapped.tga', () => tgaFile(mask, { depth: 8, mapped: true, packed: true })],
    ['1.bmp', () => bmpFile(mask, { depth: 1 }), 0, hard],
    ['8.bmp', () => bmpFile(mask, { depth: 8 })],
    ['packed.bmp', () => bmpFile(mask, { depth: 8, packed: true })],
    ['16.bmp', () => bmpFile(mask, { depth: 16 }), 8],
    ['24.bmp', () => bmpFile(mask)],
    ['32.bmp', () => bmpFile(mask, { depth: 32, topFirst: true })],
    ['bit fields.bmp', () => bmpFile(mask, { depth: 32, fields: true })],
  ])('reads %s', async (name, make, tolerance = 0, expected = mask) => {
    const made = make();
    const read = await readMask(Buffer.isBuffer(made) ? made : await made.toBuffer(), name);
    expect([read.width, read.height, read.data.length]).toEqual([width, height, width * height]);
    expect(largestGap(read.data, expected.data)).toBeLessThanOrEqual(tolerance);
  });

  it('decodes every PNG filter as sharp does', async () => {
    const noise = Uint8Array.from(
      { length: 64 * 64 * 4 },
      (_, i) => ((i * i * 7919) % (i < 8000 ? 251 : 13)) + (i >> 5),
    );
    const png = await sharp(noise, { raw: { width: 64, height: 64, channels: 4 } })
      .png({ adaptiveFiltering: true })
      .toBuffer();
    expect(largestGap((await decodeImage(png, 'noise.png')).data, noise)).toBe(0);
  });

  it('makes a mask from canvas pixels', () => {
    expect(toMask({ data: rgba((v) => [0, 0, 0, 255 - v]), width, height })).toEqual(mask);
    expect(() => toMask(mask)).toThrow('RGBA');
  });

  it.each([
    ['a.png', pngFile(width, height, 8, 0, rowsOf(mask))],
    ['a.tga', tgaFile(mask)],
    ['packed.tga', tgaFile(mask, { packed: true })],
    ['a.bmp', bmpFile(mask)],
    ['packed.bmp', bmpFile(mask, { depth: 8, packed: true })],
  ])('says that %s is cut short', async (name, bytes) => {
    for (const length of [12, 40, bytes.length >> 1, bytes.length - 4]) {
      await expect(readMask(bytes.subarray(0, length), name)).rejects.toThrow(new RegExp(`^${name}: .*cut short`));
    }
  });

  it('refuses a header over the limit, or one that promises more than the file holds', async () => {
    const huge = { data: new Uint8Array(0), width: 60000, height: 2 };
    const jpeg = await sharp({ create: { width: 16400, height: 1, channels: 3, background: 'white' } })
      .jpeg()
      .toBuffer();
    for (const bytes of [pngFile(1e6, 1e6, 8, 0, []), tgaFile(huge), bmpFile(huge), jpeg]) {
      await expect(readMask(bytes, 'huge.tga')).rejects.toThrow(/^huge.tga: .*limit of 16384/);
    }
    await expect(readMask(pngFile(16384, 16384, 16, 6, [[0]]), 'a.png')).rejects.toThrow('cut short');
    await expect(readMask(Buffer.from('8BPS'), 'a.psd')).rejects.toThrow('a.psd: not a PNG');
  });
});

describe('output', () => {
  const map = { data: Float32Array.of(0, 0.25, 1, 7, -1, Number.NaN), width: 3, height: 2, angles: [30, 90] };

  it('encodes to bytes', () => {
    expect([...encodeMap(map, 'grey8')]).toEqual([0, 64, 255, 255, 0, 0]);
    expect([...encodeMap(map, 'grey16').subarray(0, 6)]).toEqual([0, 0, 64, 0, 255, 255]);
    expect([...encodeMap(map, 'rg16').subarray(4, 12)]).toEqual([64, 0, 0, 255, 255, 255, 0, 255]);
    expect(() => encodeMap(map, 'png')).toThrow('not png');
  });

  it('writes PNGs that another decoder reads, with their record', async () => {
    const wide = await sharp(encodePng(map)).toColourspace('grey16').raw({ depth: 'ushort' }).toBuffer();
    expect([...new Uint16Array(wide.buffer, wide.byteOffset, 6)]).toEqual([0, 16384, 65535, 65535, 0, 0]);
    expect([...(await sharp(encodePng(map, 'rg16')).raw().toBuffer())]).toEqual([...encodeMap(map, 'rg16')]);
    expect([...(await sharp(encodePng(mask)).extractChannel(0).raw().toBuffer())]).toEqual([...mask.data]);
    expect(readPngInfo(encodePng(map, 'rg16'))).toEqual({
      version: 1,
      kind: 'threshold',
      encoding: 'rg16',
      angles: [30, 90],
    });
    expect(readPngInfo(encodePng({ ...mask, angle: 45 }))).toEqual({ version: 1, kind: 'mask', angles: [45] });
  });

  it('writes a map with a side each into four channels', async () => {
    const png = encodePng({ ...map, right: map.data.toReversed() }, 'rg16');
    expect([...(await sharp(png).raw().toBuffer()).subarray(12, 20)]).toEqual([255, 255, 255, 255, 0, 0, 64, 0]);
    expect(readPngInfo(png).right).toBe(true);
    expect(() => encodePng({ ...map, right: map.data })).toThrow('needs rg16');
  });

  it('reads a stored version 1 record, and refuses a later or damaged one', () => {
    const recorded = (json) => pngFile(1, 1, 8, 0, [[0]], [['tEXt', `celkit:sdf-gen\0${json}`]]);
    expect(readPngInfo(recorded('{"version":1,"kind":"threshold","encoding":"grey8","channel":"a"}')).channel).toBe(
      'a',
    );
    expect(() => readPngInfo(recorded('{"version":2}'))).toThrow('version 2');
    for (const json of [
      '{',
      'null',
      '{"version":1,"kind":"mask","angles":3}',
      '{"version":1,"kind":"threshold","projection":{"centre":[0]}}',
    ]) {
      expect(() => readPngInfo(recorded(json))).toThrow('damaged');
    }
    expect(readPngInfo(pngFile(1, 1, 8, 0, [[0]]))).toBeUndefined();
    expect(readPngInfo(blank(0).data)).toBeUndefined();
  });

  it('previews the lit share at each angle', () => {
    const ramp = { data: Float32Array.from({ length: 200 }, (_, i) => ((i % 100) + 0.5) / 100), width: 100, height: 2 };
    const sheet = previewSheet(ramp, { angles: [60, 90, 120], tileSize: 100 });
    const row = Array.from({ length: sheet.width }, (_, x) =>
      sheet.data[4 * (8 * sheet.width + x)] === 255 ? '#' : ' ',
    );
    expect(
      row
        .join('')
        .match(/#+/g)
        .map((run) => run.length),
    ).toEqual([75, 50, 25]);
  });
});
