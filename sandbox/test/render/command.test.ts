import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInLooks } from '@celkit/look';
import { decode, encode } from 'fast-png';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { help, parseRenderOptions } from '../../cli/renderOptions.ts';
import { exportGlb } from '../../src/export/index.ts';
import { assemble, paint } from '../../src/props/assemble.ts';
import { ball } from '../../src/props/shapes.ts';
import { expectNear, Picture } from './picture.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'celkit render '));
const read = (name) => readFileSync(join(folder, name));

/** As pnpm runs it: in the repository, with the user's folder in INIT_CWD. */
function render(...args) {
  const { name, scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const env = { ...process.env, INIT_CWD: folder, npm_package_name: name, npm_lifecycle_script: scripts.render };
  return new Promise((resolve) => {
    const command = ['--import', 'tsx', scripts.render.replace('tsx ', ''), ...args];
    execFile(process.execPath, command, { cwd: root, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

beforeAll(() => {
  process.chdir(folder);
  const glb = exportGlb(assemble({ props: [{ name: '服', shape: ball(0.8, 16) }] }).character);
  const techniques = { diffuse: 'band', hull: 'pixels', rim: 'oneTap', selfShadow: 'on' };
  const look = { version: 1, extends: 'none', defaults: { techniques, maps: { base: 'maps\\orange.png' } } };
  mkdirSync(join(folder, 'looks/maps'), { recursive: true });
  const files = {
    'ball.glb': glb,
    'cut.glb': glb.subarray(0, 200),
    'walk.vmd': 'motion',
    'looks/maps/orange.png': encode(paint('', 2, 2, () => [255, 128, 0])),
    'looks/mine.json': JSON.stringify({ ...look, materials: { Cape: {} } }),
    'looks/typo.json': JSON.stringify({ version: 1, defaults: { techniques: { hul: 'off' } } }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
});
afterAll(() => {
  process.chdir(root);
  rmSync(folder, { recursive: true });
});

describe("the render command's flags", () => {
  const requestOf = (...args) => parseRenderOptions(['--out', 'a.png', ...args]).request;

  it.each([
    ['', { width: 900, height: 1200, frame: 'body', view: 'final', files: undefined, look: undefined }],
    ['--size 30x40', { width: 30, height: 40 }],
    [
      '--light -50,25 --camera=90,-10.5',
      { light: { azimuth: -50, elevation: 25 }, bearing: { azimuth: 90, elevation: -10.5 } },
    ],
    ['--frame face --ortho', { frame: 'face', camera: { orthographic: true } }],
    ['--off outline,@celkit/ssrim', { off: ['outline', 'ssrim'] }],
    ['--view light.a --look ink', { view: 'light.a', look: builtInLooks.ink }],
    ['--background transparent', { background: [0, 0, 0, 0] }],
    ['--background #ff0033', { background: [1, 0, 0.2, 1] }],
    ['--motion walk.vmd --time 1.5', { motion: { path: 'walk.vmd' }, time: 1.5 }],
  ])('%s', (args, request) => expect(requestOf(...args.split(' ').filter(Boolean))).toMatchObject(request));

  it.each([
    ['--size 0x10', /^--size: /],
    ['--size 9000x10', /^--size: .*8192/],
    ['--light 50', /^--light: /],
    ['--camera a,b', /^--camera: /],
    ['--frame feet', /^--frame: .*face/],
    ['--off outlines', /^--off: .*outline/],
    ['--view normal', /^--view: .*normals/],
    ['--background red', /^--background: /],
    ['--time -1', /^--time: /],
    ['--look inc', /^inc: .*ink/],
    ['--look looks/typo.json', /^looks\/typo.json: defaults.techniques.hul: .*"hull"/],
    ['--motion lost.vmd', /^lost.vmd: /],
    ['--out a.jpg', /^a.jpg: /],
    ['--colour', /--colour/],
    ['lost.glb', /lost.glb: no such file/],
    ['ball.glb cut.glb', /^cut.glb: /],
  ])('refuse %s', (args, message) => expect(() => requestOf(...args.split(' '))).toThrow(message));
});

describe('the render command', () => {
  it('prints help that names every flag', async () => {
    expect(await render('--help')).toEqual({ status: 0, stdout: `${help}\n`, stderr: '' });
    for (const flag of 'out look size light camera frame ortho off view background motion time json'.split(' ')) {
      expect(help).toContain(`  --${flag} `);
    }
  });

  it("draws the same pixels twice, from paths relative to the user's folder, and reports in JSON", async () => {
    const args = [
      'ball.glb',
      '--look',
      'looks/mine.json',
      '--size',
      '60x40',
      '--light',
      '90,0',
      '--background',
      'transparent',
    ];
    const plain = await render(...args, '--out', 'first.png');
    expect(plain).toEqual({ status: 0, stdout: '', stderr: expect.stringMatching(/^warning: .*"Cape".*\n$/) });
    const { stdout, stderr } = await render(...args, '--out', 'looks/second.png', '--json');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      game: null,
      triangles: 256,
      materials: [{ name: '服', role: 'cloth' }],
      parts: [{ name: '服', material: '服', role: 'cloth', hidden: false }],
      view: {
        eye: [0, expect.any(Number), expect.any(Number)],
        target: [0, expect.closeTo(0.8), 0],
        fov: 22,
        toLight: [1, 0, expect.closeTo(0)],
      },
      warnings: [expect.stringContaining('"Cape"')],
    });
    expect(read('looks/second.png').equals(read('first.png'))).toBe(true);
    const picture = new Picture(decode(read('first.png')));
    expect([picture.width, picture.height, picture.pixel(0, 0)[3]]).toEqual([60, 40, 0]);
    expectNear([picture.at(0.4, 0), picture.at(-0.4, 0)].flat(), [255, 128, 0, 188, 92, 0]);
  });

  it.each([
    [['cut.glb', '--out', 'kept.png'], /cut\.glb: /],
    [['ball.glb'], /--out: /],
  ])('fails in one line and leaves files as they were: %j', async (args, message) => {
    writeFileSync(join(folder, 'kept.png'), 'earlier');
    const before = readdirSync(folder);
    const { status, stdout, stderr } = await render(...args);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^render: .+\n$/);
    expect(stderr).toMatch(message);
    expect([readdirSync(folder), read('kept.png').toString()]).toEqual([before, 'earlier']);
  });
});
