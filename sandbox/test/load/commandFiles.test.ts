import { randomBytes } from 'node:crypto';
import { linkSync, mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseGltf, writeGlb } from '@celkit/gltf-io';
import { thorough } from '@celkit/gpu-test';
import { encode } from 'fast-png';
import { afterAll, describe, expect, it } from 'vitest';
import { parseExportOptions } from '../../cli/exportGlbOptions.ts';
import { pictureMark } from '../../cli/inputs.ts';
import { parseRenderOptions } from '../../cli/renderOptions.ts';
import { exportFiles } from '../../src/export/exportFiles.ts';
import { decodeLookImages, loadCharacter } from '../../src/load/index.ts';
import { figure, png } from '../page/files.ts';
import { pmx } from './mmdFiles.ts';

const folder = mkdtempSync(join(tmpdir(), 'celkit-inputs-'));
afterAll(() => rmSync(folder, { recursive: true }));
const red = png(() => [255, 0, 0, 255]);
const glb = figure('Figure');
const input = (path, bytes) => ({ path, content: new Blob([bytes]) });

function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

describe('a command', () => {
  it("refuses to write over a model's texture, a look's, or another model of its folder", () => {
    const model = file('a/hero.pmx', pmx({ textures: ['HERO.png'], materials: [{ texture: 0 }] }));
    const texture = file('a/hero.png', red);
    linkSync(texture, join(folder, 'link.png'));
    const look = file('b/look.json', JSON.stringify({ version: 1, defaults: { maps: { base: 'paint.png' } } }));
    for (const args of [
      [model, '--out', texture],
      [model, '--out', join(folder, 'link.png')],
      ['--look', look, '--out', file('b/paint.png', red)],
    ]) {
      expect(() => parseRenderOptions(args)).toThrow(/\.png: is also the input/);
    }
    for (const out of [file('c/one.glb', glb), file('c/two.glb', glb)]) {
      expect(() => parseExportOptions([dirname(out), '--out', out])).toThrow(
        /\.glb: (is also the input|that is the model itself)/,
      );
    }
    expect(parseRenderOptions([model, '--out', file('a/earlier.png', red)]).out).toContain('earlier.png');
  });

  it('does not take its last picture for a map of the model', () => {
    const pixels = { width: 16, height: 16, data: randomBytes(1024) };
    const served = (text) => {
      const out = file('d/hero_FaceMap.png', encode({ ...pixels, text }));
      return parseRenderOptions([file('d/hero.pmx', pmx()), '--out', out]).request.files.length;
    };
    expect([served(), served({ Software: pictureMark })]).toEqual([2, 1]);
  });

  it('refuses an empty name, and a file that is too large, before reading anything', () => {
    const [model, other] = ['large.glb', 'large.json'].map((name) => file(name, ''));
    for (const path of [model, other]) truncateSync(path, 1.9e9);
    for (const [parse, out] of [
      [parseRenderOptions, 'a.png'],
      [parseExportOptions, 'a.glb'],
    ]) {
      expect(() => parse(['', '--out', out])).toThrow(/name is empty/);
      expect(() => parse([model, '--out', out])).toThrow(/^large\.glb: .*over the limit/);
      expect(() => parse(['--look', other, '--out', out])).toThrow(/large\.json: larger than the limit of 32 MB/);
      expect(() => parse(['--motion', other, '--out', out])).toThrow(/large\.json: larger than the limit of 512 MB/);
    }
  });
});

it("counts a look's images against the limit on pixels, before decoding any", async () => {
  const huge = Buffer.from(red);
  for (const at of [16, 20]) huge.writeUInt32BE(8192, at);
  const names = ['a.png', 'b.png', 'c.png'];
  const images = Object.fromEntries(names.map((name) => [name, `data:image/png;base64,${huge.toString('base64')}`]));
  await expect(decodeLookImages({ version: 1, images }, [])).rejects.toThrow(/201,326,592 pixels/);
  await expect(
    decodeLookImages(
      undefined,
      names.map((name) => input(name, huge)),
    ),
  ).rejects.toThrow(/^c\.png: 201,326,592 pixels/);
});

it('opens what it can of a look from a later release, and names the rest', async () => {
  const gltf = await parseGltf(glb, {});
  const defaults = { techniques: { sparkle: 'on', rim: 'off' }, parameters: { toonBand: { center: 0.2, glitter: 1 } } };
  const open = (look) => {
    gltf.json.nodes.at(-1).extras.celkit.look = look;
    return loadCharacter(input('later.glb', writeGlb(gltf)), []);
  };
  const { look, warnings } = await open({ version: 1, extends: 'ink', defaults });
  expect(look).toEqual({
    version: 1,
    extends: 'ink',
    defaults: { techniques: { rim: 'off' }, parameters: { toonBand: { center: 0.2 } } },
  });
  expect(warnings).toEqual([expect.stringMatching(/later release.*techniques\.sparkle.*toonBand\.glitter/)]);
  const newer = await open({ version: 2 });
  expect([newer.look, newer.warnings]).toEqual([undefined, [expect.stringMatching(/look is left out.*newer/)]]);
});

it.runIf(thorough)('opens its own export of a model with the most nodes that it takes', async () => {
  const gltf = await parseGltf(glb, {});
  const { nodes, scenes } = gltf.json;
  Object.assign(nodes.at(-1), { extras: undefined, name: undefined, mesh: undefined });
  while (nodes.length < 65_535) scenes[0].nodes.push(nodes.push({}) - 1);
  const { bytes } = await exportFiles({ files: [input('many.glb', writeGlb(gltf))], images: [], motions: [] });
  expect((await loadCharacter(input('many.glb', bytes), [])).stored.prepared).toBeDefined();
});
