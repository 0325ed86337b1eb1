import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeGlb, writeGltf } from '@celkit/gltf-io';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { command } from '../src/command.ts';
import { cube, expectClose, model, openModel, unitPositions } from './meshes.ts';

let folder: string;
const path = (name) => join(folder, name);
const run = (input, out, ...flags) => command([path(input), '--out', path(out), ...flags]);
const readJson = (name) => JSON.parse(readFileSync(path(name), 'utf8'));

function writeSeparate(bufferUri, imageUri) {
  const json = JSON.parse(new TextDecoder().decode(writeGltf(model([cube()]))));
  writeFileSync(path('in/a b.bin'), Buffer.from(json.buffers[0].uri.split(',')[1], 'base64'));
  writeFileSync(path('in/skin.png'), Buffer.from('\x89PNG', 'latin1'));
  json.buffers[0].uri = bufferUri;
  writeFileSync(path('in/a.gltf'), JSON.stringify({ ...json, images: [{ uri: imageUri }] }));
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'smooth-normals-'));
  mkdirSync(path('in'));
  writeFileSync(path('cube.glb'), writeGlb(model([cube()])));
  vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

it('runs as the root script from another folder, in place, and then fails in one line', async () => {
  const root = fileURLToPath(new URL('../../../', import.meta.url));
  const script = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts['smooth-normals'];
  const env = { ...process.env, INIT_CWD: folder, npm_package_name: 'celkit', npm_lifecycle_script: script };
  const args = ['--import', 'tsx', script.split(' ')[1], 'cube.glb', '--out', 'cube.glb'];
  const spawn = () => spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' });
  expect(spawn().stdout).toBe('cube.glb: smooth normals in _SMOOTH_NORMAL, object space, 12 triangles\n');
  const baked = readFileSync(path('cube.glb'));
  const [{ floats }] = (await openModel(baked)).parts;
  expectClose(floats('_SMOOTH_NORMAL'), unitPositions(floats('POSITION')));
  expect(spawn()).toMatchObject({
    status: 1,
    stderr: 'smooth-normals: cube.glb: mesh 0 already has _SMOOTH_NORMAL; use --force to overwrite it\n',
  });
  expect(readFileSync(path('cube.glb'))).toEqual(baked);
});

it("keeps a .gltf's links beside it, and embeds them elsewhere", async () => {
  writeSeparate('a%20b.bin', 'skin.png');
  await run('in/a.gltf', 'in/b.gltf');
  expect(readJson('in/b.gltf')).toMatchObject({ buffers: [{ uri: 'a%20b.bin' }, {}], images: [{ uri: 'skin.png' }] });
  await run('in/a.gltf', 'out/B.GLTF');
  expect(readJson('out/B.GLTF').images[0].uri).toMatch(/^data:image\/png/);
  expect((await openModel(readFileSync(path('out/B.GLTF')))).parts[0].vertexCount).toBe(24);
});

it('warns of a missing texture and keeps its link', async () => {
  writeSeparate('a b.bin', 'gone.png');
  await run('in/a.gltf', 'b.glb');
  expect(process.stderr.write).toHaveBeenCalledWith(expect.stringContaining('"gone.png", which is missing'));
  expect((await openModel(readFileSync(path('b.glb')))).json.images).toEqual([{ uri: 'gone.png' }]);
});

it('does not let a model pull in unrelated files', async () => {
  writeFileSync(path('notes.txt'), 'x'.repeat(2000));
  writeSeparate('../notes.txt', 'skin.png');
  await expect(run('in/a.gltf', 'b.glb')).rejects.toThrow("outside the model's folder");
});

it('passes on the flags of a spherical bake', async () => {
  const flags = '--bake spherical-normals --center -1,0,0 --radii 2,1,1 --blend 1 --mesh 0 -f';
  await run('cube.glb', 'b.vrm', ...flags.split(' '));
  const [{ floats }] = (await openModel(readFileSync(path('b.vrm')))).parts;
  expectClose(floats('NORMAL').subarray(0, 3), unitPositions([0.5, 1, 1]));
});

it.each([
  [['gone.glb', 'b.glb'], 'gone.glb: no such file'],
  [['cube.glb', 'b.fbx'], 'b.fbx: the output must end in'],
  [['cube.glb', 'b.glb', '--store', 'rgb'], '--store: expected one of'],
  [['cube.glb', 'b.glb', '--tolerance', 'fine'], '--tolerance: expected a number'],
  [['cube.glb', 'b.glb', '--material', 'Face'], 'cube.glb: has no material "Face"'],
])('refuses %j and writes nothing', async (args, message) => {
  await expect(run(...args)).rejects.toThrow(message);
  expect(readdirSync(folder).sort()).toEqual(['cube.glb', 'in']);
});

it('has help', async () => {
  await command(['--help']);
  expect(console.log).toHaveBeenCalledWith(expect.stringContaining('Usage: smooth-normals'));
});
