import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { prepareCharacter } from '@celkit/character';
import { parseUnityMaterial } from '@celkit/character/unity';
import { describe, expect, it, onTestFinished } from 'vitest';
import { modelFiles } from '../../cli/modelFiles.ts';
import { loadCharacter } from '../../src/load/index.ts';
import { limits } from '../../src/load/limits.ts';
import { binaryFbx, fullScene } from './fbxFiles.ts';
import { expectClose, file, png, texel } from './helpers.ts';

// The second would pass for a number.
const [materialGuid, textureGuid] = ['a'.repeat(32), `${'0'.repeat(28)}1e10`];
const meta = (guid) => `fileFormatVersion: 2\nguid: ${guid}\n`;
const header =
  '%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!114 &-7\nMonoBehaviour:\n  version: 5\n--- !u!21 &2100000\n';
const mat = (saved) => `${header}Material:\n  m_Name: "\\u670D"\n  m_SavedProperties:\n${saved}`;
const texture = `{fileID: 2800000, guid: ${textureGuid}, type: 3}`;
const current = mat(`    m_TexEnvs:
    - _BumpMap:
        m_Texture: {fileID: 0}
    - _MainTex:
        m_Texture: ${texture}
        m_Scale: {x: 2, y: 1}
        m_Offset: {x: 0, y: 0.25}
    m_Floats:
    - _Cutoff: .25
    - _Mode: 1
    m_Colors:
    - _Color: {r: 1, g: .5, b: 0, a: 1}
`);
const unity4 = mat(`    m_TexEnvs:
      data:
        first:
          name: _MainTex
        second:
          m_Texture: ${texture}
          m_Scale: {x: 2, y: 1}
          m_Offset: {x: 0, y: 0.25}
    m_Floats:
      data:
        first:
          name: _Cutoff
        second: .25
      data:
        first:
          name: _Mode
        second: 1
    m_Colors:
    - first:
        name: _Color
      second: {r: 1, g: .5, b: 0, a: 1}
`);

it.each([
  ['today’s', current],
  ['earlier', unity4],
])('reads a .mat file in Unity’s %s forms', (_, text) => {
  expect(parseUnityMaterial('a.mat', text)).toEqual({
    path: 'a.mat',
    name: '服',
    floats: { _Cutoff: 0.25, _Mode: 1 },
    colors: { _Color: [1, 0.5, 0, 1], _MainTex_ST: [2, 1, 0, 0.25] },
    textures: { _MainTex: `guid ${textureGuid}` },
  });
});

describe('a Unity project', () => {
  const model = 'Assets/Cast/Mira/Rig/a.fbx';
  const project = {
    [model]: binaryFbx(fullScene()),
    [`${model}.meta`]: `${meta('b')}ModelImporter:
  externalObjects:
  - first:
      type: UnityEngine:Material
      name: Skin
    second: {fileID: 2100000, guid: ${materialGuid}, type: 2}
`,
    'Assets/Looks/Warm.mat': current,
    'Assets/Looks/Warm.mat.meta': meta(materialGuid),
    'Assets/Art/New/paint.png': png(1, 2, 3, 255),
    'Assets/Art/New/paint.tga.meta': meta(textureGuid),
    'Assets/Art/Old/paint.png': png(7, 7, 7, 255),
    'Assets/Art/Old/paint.png.meta': meta('c'),
  };
  const open = async (contents) => {
    const files = Object.entries(contents).flatMap(([path, bytes]) => (bytes ? file(path, bytes) : []));
    return prepareCharacter(await loadCharacter(files[0], files)).character;
  };

  it('gives the model the material and the texture that its guids lead to', async () => {
    const character = await open(project);
    expect([texel(character, 0), character.warnings.filter((warning) => !warning.includes('no face'))]).toEqual([
      [1, 2, 3, 255],
      [],
    ]);
    expect(character.materials[0]).toMatchObject({ alphaMode: 'mask', alphaCutoff: 0.25 });
    expectClose(
      [...character.materials[0].baseColor, ...character.mesh.uvs.subarray(2, 4)],
      [1, 0.214, 0, 1, 2, 0.75],
      3,
    );
  });

  it('finds a material by its name in a Materials folder above the model', async () => {
    const byName = { ...project, [`${model}.meta`]: undefined, 'Assets/Materials/Skin.mat': current };
    expect(texel(await open(byName), 0)).toEqual([1, 2, 3, 255]);
  });

  it('outranks the texture that the model names', async () => {
    expect(texel(await open({ ...project, 'Assets/Cast/Mira/Rig/skin.png': png(9, 9, 9, 255) }), 0)).toEqual([
      1, 2, 3, 255,
    ]);
  });

  it('is followed by the commands, which serve nothing else of it', async () => {
    const root = mkdtempSync(join(tmpdir(), 'celkit-unity-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [path, content] of Object.entries(project)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
    const served = modelFiles(join(root, model));
    expect(served.map(({ path }) => `Assets/${path}`).sort()).toEqual(
      Object.keys(project)
        .filter((path) => !path.includes('Old'))
        .sort(),
    );
    expect(
      texel(
        await open(Object.fromEntries(served.map(({ path, absolutePath }) => [path, readFileSync(absolutePath)]))),
        0,
      ),
    ).toEqual([1, 2, 3, 255]);
  });

  it.each([
    ['a lost material', { 'Assets/Looks/Warm.mat': undefined }, /\.mat files.*"Skin" were not found/],
    ['a damaged one', { 'Assets/Looks/Warm.mat': `${current}  - {` }, /Warm.mat" is left out: it is not valid YAML/],
    ['a binary one', { 'Assets/Looks/Warm.mat': 'ab\0\0' }, /Warm.mat" is left out: it is binary.*Force Text/],
    ['a huge one', { 'Assets/Looks/Warm.mat': current.padEnd(limits.materialFileBytes + 1) }, /Warm.mat.*1 MiB/],
    [
      'a lost texture',
      { 'Assets/Art/New/paint.png': undefined, 'Assets/Art/Old/paint.png': undefined },
      /No base map.*"Skin"/,
    ],
  ])('warns of %s', async (_, change, warning) => {
    expect((await open({ ...project, ...change })).warnings).toContainEqual(expect.stringMatching(warning));
  });

  it('has only so many .meta files read', async () => {
    const many = Array.from({ length: limits.metaFiles }, (_, at) => [`Assets/Cast/${at}.png.meta`, meta(at)]);
    const { warnings } = await open({ ...project, ...Object.fromEntries(many) });
    expect(warnings).toContainEqual(expect.stringMatching(/at most 8192/));
  });
});
