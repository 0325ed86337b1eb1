import { existsSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { encodeMap, encodePng, mergeMasks, previewSheet, readPngInfo, signedDistance } from '../src/index.ts';
import { useCommand } from './command.ts';
import { bmpFile, pngFile, rowsOf, tgaFile } from './files.ts';
import { blank, largestGap, litRightOf } from './masks.ts';

const { run, read, write, path, values } = useCommand();
const masks = [50.2, 20.7, 10.4].map((edge) => litRightOf(edge));
const expected = mergeMasks(masks);
const png = (mask) => pngFile(mask.width, mask.height, 8, 0, rowsOf(mask));
const rgbaPng = (mask, pixel) =>
  pngFile(
    64,
    8,
    8,
    6,
    rowsOf(mask).map((row) => row.flatMap(pixel)),
  );

function writeMasks() {
  write('masks/1.PNG', png(masks[0]));
  write('masks/2.tga', tgaFile(masks[1]));
  write('masks/10.bmp', bmpFile(masks[2]));
}

describe('merge', () => {
  it('merges a folder in natural order, past its clutter and its own earlier output', async () => {
    writeMasks();
    for (const name of ['Thumbs.db', '._1.PNG', 'notes.txt', 'face.psd', 'old.png/1.png'])
      write(`masks/${name}`, 'clutter');
    write('masks/earlier.png', encodePng(expected));
    write('masks/map.png', png({ ...expected, data: encodeMap(expected, 'grey8') }));
    const { status, stdout, stderr } = run('merge', 'masks', '--out', 'masks/map.png');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/135°.*1\.PNG\n.*90°.*2\.tga\n.*45°.*10\.bmp/);
    expect(largestGap(await values('masks/map.png'), expected.data)).toBeLessThan(1e-5);
    expect(readPngInfo(read('masks/map.png'))).toEqual({
      version: 1,
      kind: 'threshold',
      encoding: 'grey16',
      angles: [135, 90, 45],
    });
  });

  it('pairs angles with files in natural order, whatever order the shell gives', async () => {
    writeMasks();
    run('merge', 'masks/1.PNG', 'masks/10.bmp', 'masks/2.tga', '--angles', '170,100,20', '--bits', '8', '-o', 'a.png');
    const levels = encodeMap(mergeMasks(masks, { angles: [170, 100, 20] }), 'grey8');
    expect([...(await sharp(read('a.png')).extractChannel(0).raw().toBuffer())]).toEqual([...levels]);
  });

  it('splits 16 bits, spaces by value, and previews the result', async () => {
    writeMasks();
    run('merge', 'masks', '--split', '--spacing', 'value', '--out', 'new folder/顔.png');
    const map = mergeMasks(masks, { spacing: 'value' });
    expect([...(await sharp(read('new folder/顔.png')).raw().toBuffer())]).toEqual([...encodeMap(map, 'rg16')]);
    run('preview', 'new folder/顔.png', '--size', '64', '--out', 'sheet.png');
    expect(largestGap(await sharp(read('sheet.png')).raw().toBuffer(), previewSheet(map, { tileSize: 64 }).data)).toBe(
      0,
    );
  });

  it('reads an empty layer as the rest of its set', async () => {
    const set = [blank(255), ...masks.toReversed()];
    for (const [i, mask] of set.entries())
      write(
        `m/${i}.png`,
        rgbaPng(mask, (v) => [0, 0, 0, 255 - v]),
      );
    run('merge', 'm', '--out', 'a.png');
    expect(largestGap(await values('a.png'), mergeMasks(set).data)).toBeLessThan(1e-5);
  });

  it('warns of repairs and of masks too faint to have an edge', () => {
    writeMasks();
    write('masks/1.PNG', png({ ...masks[0], data: masks[0].data.slice().fill(255, 0, 5) }));
    write('masks/0.png', png({ ...masks[0], data: masks[0].data.map((v) => v / 3) }));
    const { status, stderr } = run('merge', 'masks', '--out', 'a.png');
    expect(status).toBe(0);
    expect(stderr).toMatch(
      /0\.png: has much grey.*\n.*0\.png: .*never crosses 128.*\n.*1\.PNG: not nested.* 5 texels\n$/,
    );
  });

  it.each([
    [8, 6, 'a'],
    [8, 6, 'g'],
    [8, 2, 'a'],
    [16, 6, 'r'],
  ])('replaces one channel of a %i-bit image of colour type %i, and no other byte: %s', async (bits, type, channel) => {
    writeMasks();
    const bytesPerRow = (64 * (type === 6 ? 4 : 3) * bits) / 8;
    const rows = Array.from({ length: 8 }, (_, y) =>
      Array.from({ length: bytesPerRow }, (_, i) => (y % 2 && i % 8 > 2 ? 0 : (i * 37 + y) % 256)),
    );
    write('masks/face.png', pngFile(64, 8, bits, type, rows, [['tEXt', 'Author\0Someone']]));
    const samples = async () => {
      const image = sharp(read('masks/face.png')).ensureAlpha();
      const raw = await (bits === 8 ? image.raw() : image.toColourspace('rgb16').raw({ depth: 'ushort' })).toBuffer();
      return [...(bits === 8 ? raw : new Uint16Array(raw.buffer, raw.byteOffset, raw.length / 2))];
    };
    const wanted = (await samples()).map((value, i) =>
      i % 4 === 'rgba'.indexOf(channel) ? Math.round(expected.data[i >> 2] * (2 ** bits - 1)) : value,
    );
    run('merge', 'masks', '--into', 'masks/face.png', '--channel', channel, '--out', 'masks/face.png');
    expect(await samples()).toEqual(wanted);
    expect(read('masks/face.png').includes('Author\0Someone')).toBe(true);
    expect(readPngInfo(read('masks/face.png'))).toMatchObject({ channel, encoding: `grey${bits}` });
  });
});

it('writes a distance field with the edge at 0.5 and the inside darker', async () => {
  write('m.png', png(masks[1]));
  run('distance', 'm.png', '--out', 'a.png');
  expect(
    largestGap(
      await values('a.png'),
      signedDistance(masks[1]).map((d) => 0.5 + d / 86),
    ),
  ).toBeLessThan(1e-5);
  run('distance', 'm.png', '--range', '4', '--sub-texel', '--out', 'a.png');
  const field = await values('a.png');
  expect([field[0], field[20], field[63]]).toEqual([1, expect.closeTo(0.5 + 0.7 / 8, 2), 0]);
  expect(readPngInfo(read('a.png'))).toMatchObject({ kind: 'distance', range: 4 });
});

it.each([[[]], [['merge']], [['bake']], [['preview']], [['distance']]])('has help for %j', (command) => {
  expect(run(...command, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: sdf-gen ${command}`),
  });
});

it.each([
  ['merge nowhere -o a.png', 'nowhere: no such file'],
  ['merge text -o a.png', 'text: holds no PNG'],
  ['merge masks small.png -o a.png', 'small.png: is 8×8, but masks/1.PNG is 64×8'],
  ['merge masks --into small.png -o a.png', 'small.png: is 8×8, but the map is 64×8'],
  ['merge masks -o masks/1.PNG', 'masks/1.PNG: is one of the masks'],
  ['merge masks -o a.jpg', 'a.jpg: the output is a PNG'],
  ['merge masks --angles 10,x -o a.png', '--angles'],
  ['merge masks --bits 12 -o a.png', '--bits'],
  ['merge masks', '--out'],
  ['distance small.png -o small.png', 'small.png: is also the input'],
  ['preview text/a.txt -o a.png', 'text/a.txt: not a PNG'],
  ['bake text/a.txt -o a.png', 'text/a.txt: '],
  ['blend', 'blend: no such command'],
])('fails in one line, and writes nothing: %s', (line, message) => {
  writeMasks();
  write('small.png', png(blank(0, 8, 8)));
  write('text/a.txt', 'text');
  const { status, stderr } = run(...line.split(' '));
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
  expect(existsSync(path('a.png'))).toBe(false);
  expect(read('masks/1.PNG')).toEqual(png(masks[0]));
});
