import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { encode } from 'fast-png';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { PixelBudget } from '../../src/load/image/PixelBudget.ts';
import { decodeImage } from '../../src/load/index.ts';
import { png } from './helpers.ts';
import { bmp, dds, imageCases, ktx2 } from './imageFiles.ts';

const pixelsOf = async (bytes) => [...(await decodeImage('misnamed.jpg', bytes)).data];

function rawPng(width, height, depth, colorType, rows, chunks = {}) {
  const u32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const header = [...u32(width), ...u32(height), depth, colorType, 0, 0, 0];
  const all = Object.entries({ IHDR: header, ...chunks, IDAT: deflateSync(Buffer.from(rows)), IEND: [] });
  const parts = all.flatMap(([type, data]) => [u32(data.length), Buffer.from(type), Buffer.from(data), u32(0)]);
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts]);
}

describe('PNG', () => {
  it('agrees with libvips on every colour type, with and without interlacing', async () => {
    const side = fc.integer({ min: 1, max: 19 });
    const kind = fc.constantFrom('rgba', 'rgb', 'grey', 'greyAlpha', 2, 4, 16, 256);
    const noise = fc.uint8Array({ minLength: 1444, maxLength: 1444 });
    const agrees = async (width, height, kind, progressive, noise) => {
      let image = sharp(noise.subarray(0, width * height * 4), { raw: { width, height, channels: 4 } });
      if (kind === 'rgb' || kind === 'grey') image = image.removeAlpha();
      if (kind === 'grey' || kind === 'greyAlpha') image = image.toColourspace('b-w');
      const palette = typeof kind === 'number' ? { palette: true, colours: kind, effort: 1 } : {};
      const bytes = await image.png({ progressive, adaptiveFiltering: true, ...palette }).toBuffer();
      expect(await pixelsOf(bytes)).toEqual([
        ...(await sharp(bytes).toColourspace('srgb').ensureAlpha().raw().toBuffer()),
      ]);
    };
    await fc.assert(fc.asyncProperty(side, side, kind, fc.boolean(), noise, agrees), { seed: 5, numRuns: 80 });
  });

  it('rounds 16 bits to 8', async () => {
    const bytes = encode({
      width: 1,
      height: 1,
      depth: 16,
      channels: 4,
      data: Uint16Array.of(65535, 0x0081, 0x8080, 0),
    });
    expect(await pixelsOf(bytes)).toEqual([255, 1, 128, 0]);
  });

  it('keeps colour under zero alpha, and ignores gamma', async () => {
    expect(await pixelsOf(rawPng(1, 1, 8, 6, [0, 10, 20, 30, 0], { gAMA: [0, 1, 0x86, 0xa0] }))).toEqual([
      10, 20, 30, 0,
    ]);
  });

  it('honours a transparent colour', async () => {
    const rgb = rawPng(2, 1, 8, 2, [0, 1, 2, 3, 1, 2, 4], { tRNS: [0, 1, 0, 2, 0, 3] });
    expect(await pixelsOf(rgb)).toEqual([1, 2, 3, 0, 1, 2, 4, 255]);
    expect(await pixelsOf(rawPng(2, 1, 2, 0, [0, 0b01110000], { tRNS: [0, 1] }))).toEqual([
      85, 85, 85, 0, 255, 255, 255, 255,
    ]);
  });
});

it.each(imageCases)('decodes a %s', async (_, bytes, rgba) => {
  expect(await pixelsOf(bytes)).toEqual(rgba);
});

it.each([
  [new Uint8Array(0), 'the file is empty'],
  [Buffer.from('<!DOCTYPE html><title>Not found</title>'), 'it is a web page'],
  [png(1, 2, 3, 4).subarray(0, 45), 'truncated'],
  [rawPng(60_000, 60_000, 8, 6, [0]), '60000×60000 is over the limit'],
  [rawPng(8000, 8000, 8, 6, [0]), 'too short for the size that it declares'],
  [bmp({ width: 4000, height: 4000, bits: 24, data: [0] }), 'truncated'],
  [dds({ code: 'DX10', dxgi: 2, data: [] }), 'not supported; save it as PNG'],
  [ktx2({ colors: [[1, 2, 3, 4]] }).subarray(0, 165), 'truncated'],
  [ktx2({ format: 145, colors: [] }), 'not supported; save it as PNG'],
  [ktx2({ unpacked: 2 ** 30, colors: [] }), 'header is damaged'],
  [ktx2({ width: 9000, height: 9000, colors: [] }), '9000×9000 is over the limit'],
  [Buffer.from('ffd8ffc0000b08ffffffff0100', 'hex'), '65535×65535 is over the limit'],
])('names the file and the cause for bad image %#', async (bytes, cause) => {
  await expect(decodeImage('skin.png', bytes)).rejects.toThrow(new RegExp(`^skin\\.png: .*${cause}`));
});

it('allows a model as many pixels as the bytes of its images can account for', () => {
  const admitted = (fileOf) => {
    const { reserve } = new PixelBudget();
    for (let count = 0; ; count++) {
      try {
        reserve(4096 * 4096, fileOf());
      } catch (error) {
        return [count, error.message];
      }
    }
  };
  const shared = new Uint8Array(2 ** 19);
  expect(admitted(() => new Uint8Array(2000))).toEqual([8, expect.stringContaining('so small a file')]);
  expect(admitted(() => shared.subarray(0))).toEqual([9, expect.stringContaining('so small a file')]);
  expect(admitted(() => shared.slice())).toEqual([32, expect.stringContaining('limit of 536,870,912')]);
});
