import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseGltf, readImage } from '@celkit/gltf-io';
import sharp from 'sharp';
import { afterAll, describe, expect, it } from 'vitest';
import { parseExportOptions } from '../../cli/exportGlbOptions.ts';
import { runExport } from '../../cli/exportGlbRun.ts';
import { png, texel } from '../load/helpers.ts';
import { pmx } from '../load/mmdFiles.ts';
import { complaintsAbout, open } from './trip.ts';

const folder = mkdtempSync(join(tmpdir(), 'celkit-export-'));
const at = (name) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

function run(...args) {
  const script = fileURLToPath(new URL('../../cli/exportGlb.ts', import.meta.url));
  return spawnSync(process.execPath, ['--import', 'tsx', script, ...args], { encoding: 'utf8' });
}

describe('pnpm export-glb', () => {
  const terms = [
    'Author :Someone',
    ...Array.from({ length: 60 }, (_, rule) => `Rule ${rule}: no \x1b[2Jredistribution`),
  ];
  writeFileSync(at('girl.pmx'), pmx({ comment: terms.join('\r\n') }));

  it('prints the whole terms, and writes the model with a look and the image that it names', async () => {
    mkdirSync(at('looks'));
    writeFileSync(at('looks/shine.png'), png(5, 6, 7, 0));
    const look = { version: 1, extends: 'ink', defaults: { maps: { matcap: 'shine.png' } } };
    writeFileSync(at('looks/mine.json'), JSON.stringify(look));
    const { status, stdout, stderr } = run(at('girl.pmx'), '--out', at('girl.glb'), '--look', at('looks/mine.json'));
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Rule 59: no');
    expect(stdout).not.toContain('\x1b');
    const { source } = await open(readFileSync(at('girl.glb')));
    expect(source.credits.licence).toBe(terms.join('\n'));
    expect(source.look).toEqual(look);
    expect([...(source.images.find(({ name }) => name === 'shine.png')?.data ?? [])]).toEqual([5, 6, 7, 0]);
  });

  it('takes a size for textures only with --small', () => {
    const parse = (...flags) => parseExportOptions(['--out', 'a.glb', ...flags]).small;
    expect([parse(), parse('--small', '--texture-size', '512')]).toEqual([undefined, { textureSize: 512 }]);
    expect(() => parse('--texture-size', '512')).toThrow(/needs --small/);
    expect(() => parse('--small', '--texture-size', 'big')).toThrow(/whole number/);
  });

  it('takes the game and the textures that the user states, and keeps them through another preparation', async () => {
    mkdirSync(at('far'));
    writeFileSync(at('far/paint.png'), png(5, 6, 7, 255));
    writeFileSync(at('far/data.png'), png(0, 128, 0, 46));
    writeFileSync(at('bare.pmx'), pmx({ textures: ['lost.png'], materials: [{ name: 'ns:Coat', texture: 0 }] }));
    const flags = [
      '--game',
      'honkai3',
      '--texture',
      `ns:Coat=${at('far/paint.png')}`,
      '--texture',
      `ns:Coat:light=${at('far/data.png')}`,
    ];
    const { bytes, warnings } = await runExport(
      parseExportOptions([at('bare.pmx'), '--out', at('bare.glb'), ...flags]),
    );
    expect(warnings.filter((warning) => /lost|base map|paint|data/.test(warning))).toEqual([]);
    for (const corrections of [{}, { roles: { 'ns:Coat': 'hair' } }]) {
      const { game, character } = (await open(bytes, { corrections })).prepared;
      expect([game, texel(character, 0), texel(character, 0, 'light')]).toEqual([
        'honkai3',
        [5, 6, 7, 255],
        [0, 128, 0, 46],
      ]);
    }
    expect((await open(bytes, { corrections: { game: 'none' } })).prepared.game).toBeUndefined();
    expect(() => parseExportOptions(['--out', 'a.glb', '--texture', 'a.png'])).toThrow(
      /--texture: expected material=file/,
    );
    expect(() => parseExportOptions(['--out', 'a.glb', '--game', 'zzz'])).toThrow(/--game.*zenless/);
  });

  it('keeps a JPEG as it is, less its EXIF', async () => {
    const picture = sharp({ create: { width: 8, height: 4, channels: 3, background: '#c84' } }).jpeg();
    const bare = await picture.toBuffer();
    writeFileSync(at('skin.jpg'), await picture.withMetadata({ orientation: 6 }).toBuffer());
    writeFileSync(at('photo.pmx'), pmx({ textures: ['skin.jpg'], materials: [{ texture: 0 }] }));
    // The model is one triangle on a head bone.
    const stderr = expect.stringMatching(/^warning: Found no face[^\n]*\n$/);
    expect(run(at('photo.pmx'), '--out', at('photo.glb'))).toMatchObject({ status: 0, stderr });
    const bytes = readFileSync(at('photo.glb'));
    expect(await complaintsAbout(bytes)).toEqual([]);
    const kept = await readImage(await parseGltf(bytes), 0);
    expect(await sharp(kept).metadata()).toMatchObject({ format: 'jpeg', width: 8, height: 4, hasProfile: false });
    expect(Math.abs(kept.length - bare.length)).toBeLessThan(20);
  });

  it('names a damaged model in one line, and writes nothing', () => {
    writeFileSync(at('cut.pmx'), pmx().subarray(0, 90));
    const { status, stderr } = run(at('cut.pmx'), '--out', at('cut.glb'));
    expect([status, existsSync(at('cut.glb'))]).toEqual([1, false]);
    expect(stderr).toMatch(/^export-glb: cut\.pmx: [^\n]+\n$/);
  });

  it('refuses arguments that make no sense, or would lose the model', () => {
    writeFileSync(at('own.glb'), 'glTF');
    expect(() => parseExportOptions([at('girl.pmx')])).toThrow('--out');
    expect(() => parseExportOptions([at('girl.pmx'), '--out', 'girl.fbx'])).toThrow('must end in .glb');
    expect(() => parseExportOptions([at('own.glb'), '--out', at('own.glb')])).toThrow('the model itself');
    expect(() => parseExportOptions([at('girl.pmx'), '--out', 'a.glb', '--look', 'nope'])).toThrow('no such look');
  });
});
