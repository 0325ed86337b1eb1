import { readFileSync } from 'node:fs';
import { prepareCharacter } from '@celkit/character';
import { parseGltf, readPrimitive } from '@celkit/gltf-io';
import { lookCorrections, parseLook, resolveMaterial, resolveScene } from '@celkit/look';
import { projectVertices, readPngInfo } from '@celkit/sdf-gen';
import { bakeGltf, smoothNormals } from '@celkit/smooth-normals';
import { describe, expect, it } from 'vitest';
import { loadCharacter } from '../../sandbox/src/load/index.ts';
import { describeCharacter } from './describeCharacter.ts';
import { describeLook, describeOpened } from './describeOpened.ts';

const stored = (name) => new Uint8Array(readFileSync(new URL(`./stored/${name}`, import.meta.url)));
const load = (path) => loadCharacter({ path, content: new Blob([stored(path)]) }, []);
const near = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));

async function firstPrimitive(bytes) {
  const gltf = await parseGltf(bytes);
  return { ...readPrimitive(gltf, gltf.json.meshes[0].primitives[0]), extras: gltf.json.asset.extras };
}

describe("sdf-gen's PNGs", () => {
  it('keep their records', () => {
    expect(readPngInfo(stored('merged.png'))).toEqual({
      version: 1,
      kind: 'threshold',
      encoding: 'grey16',
      angles: [60, 120],
    });
    expect(readPngInfo(stored('mask.png'))).toEqual({ version: 1, kind: 'mask', angles: [60] });
    expect(readPngInfo(stored('baked.png'))).toMatchObject({ version: 1, kind: 'threshold', encoding: 'rg16' });
  });

  it('lie on the face where they were baked', async () => {
    const head = await firstPrimitive(stored('head.glb'));
    const coords = projectVertices(readPngInfo(stored('baked.png')).projection, head.floats('POSITION'));
    expect([...coords]).toEqual(near(head.floats('TEXCOORD_0'), 5));
  });
});

it('a mesh with smooth normals keeps them and its record through another bake, and they mean the same', async () => {
  const again = await firstPrimitive((await bakeGltf(stored('head.glb'))).bytes);
  expect(again.extras.celkitSmoothNormals.attributes).toMatchObject({
    COLOR_0: { bake: 'smooth-normals', store: 'color', space: 'object' },
    _SMOOTH_NORMAL: { store: 'attribute' },
  });
  const colors = again.floats('COLOR_0');
  const size = colors.length / again.vertexCount;
  const decoded = colors.filter((_, i) => i % size < 3).map((value) => 2 * value - 1);
  expect([...decoded]).toEqual(
    near(smoothNormals({ positions: again.floats('POSITION'), indices: again.triangles }), 2),
  );
});

it('an exported GLB opens with all that the release read from it, and keeps its roles and maps when prepared', async () => {
  const character = await load('figure.glb');
  expect(describeCharacter(character)).toMatchObject(JSON.parse(new TextDecoder().decode(stored('figure.json'))));
  const prepared = prepareCharacter(character);
  expect(prepared.parts.map(({ role }) => role)).toEqual(['face', 'hair', 'cloth']);
  expect(prepared.character.materials[2]).toMatchObject({ mapLayout: 'star-rail', maps: character.materials[2].maps });
});

const roughly = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 4) : value);

it('an export of version 3 opens with all that was read from it', async () => {
  const source = await load('version3/guarded.glb');
  const frozen = JSON.parse(new TextDecoder().decode(stored('version3/guarded.json')), roughly);
  expect(await describeOpened(source, prepareCharacter(source, lookCorrections(source.look)))).toMatchObject(frozen);
});

describe('version 2', () => {
  const readJson = (name, revive) => JSON.parse(new TextDecoder().decode(stored(`version2/${name}`)), revive);

  it.each([
    ['game.glb', 'game.json'],
    ['girl.vrm', 'girl.json'],
  ])('%s opens with all that the release read from it', async (name, description) => {
    const source = await load(`version2/${name}`);
    const prepared = prepareCharacter(source, lookCorrections(source.look));
    expect(await describeOpened(source, prepared)).toMatchObject(readJson(description, roughly));
  });

  it('keeps a VRM’s corrections and painted face map when a new correction prepares it again', async () => {
    const source = await load('version2/girl.vrm');
    const { parts } = await describeOpened(source, prepareCharacter(source, { roles: { Tights: 'accessory' } }));
    const { pixels } = readJson('girl.json').parts[0].material.maps.face;
    expect(Object.fromEntries(parts.map((part) => [part.name, part]))).toMatchObject({
      Face: { material: { maps: { face: { pixels } } } },
      Ribbon: { hidden: true },
      Skin: { role: 'accessory' },
      Tights: { role: 'accessory' },
    });
  });

  it('reads a painted look with its face map', async () => {
    const look = parseLook(stored('version2/painted.look.json'), 'painted.look.json');
    const images = { 'girl-face-projection.png': '512x512 74084befae04' };
    expect(await describeLook(look)).toMatchObject({ ...readJson('painted.look.json'), images });
  });

  it.each(readJson('whole.json'))('keeps the values of $from saved whole', ({ from, look: saved, scene, roles }) => {
    const look = parseLook(new TextEncoder().encode(JSON.stringify(saved)), from);
    expect(resolveScene(look)).toMatchObject(scene);
    for (const [role, settings] of Object.entries(roles)) {
      expect(resolveMaterial(look, role), role).toMatchObject(settings);
    }
  });
});
