import { readdirSync } from 'node:fs';
import { appendAccessor, createGltf, parseGltf, readPrimitive, writeGlb } from '@celkit/gltf-io';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { validateBytes } from 'gltf-validator';
import { expect, it } from 'vitest';
import { bakeFaceMap, readPngInfo } from '../src/index.ts';
import { useCommand } from './command.ts';
import { head } from './heads.ts';
import { largestGap } from './masks.ts';

const { run, read, write, path, values } = useCommand();
const mesh = head({ columns: 48, rows: 40 });
const expected = bakeFaceMap(mesh, { size: 64, layout: 'projection' });
const small = ['--size', '64', '--layout', 'projection', '--out', 'map.png'];

/** A head, and a larger ball of another material that must be left out. */
function model({ names = ['Face_SKIN', 'Hair'], turned = false, skinned = false } = {}) {
  const gltf = createGltf();
  const primitives = [1, 3].map((scale, material) => {
    const positions = mesh.positions.map((value, i) => scale * value * (turned && i % 3 !== 1 ? -1 : 1));
    const perVertex = (Type, first) => new Type((positions.length / 3) * 4).map((_, i) => (i % 4 ? 0 : first));
    const attributes = {
      POSITION: appendAccessor(gltf, positions, 'VEC3', { use: 'vertices', bounds: true }),
      TEXCOORD_0: appendAccessor(gltf, mesh.uvs, 'VEC2', { use: 'vertices' }),
      ...(skinned && {
        JOINTS_0: appendAccessor(gltf, perVertex(Uint8Array, material), 'VEC4', { use: 'vertices' }),
        WEIGHTS_0: appendAccessor(gltf, perVertex(Float32Array, 1), 'VEC4', { use: 'vertices' }),
      }),
    };
    return { attributes, material, indices: appendAccessor(gltf, mesh.indices, 'SCALAR', { use: 'indices' }) };
  });
  Object.assign(gltf.json, {
    meshes: [{ primitives }],
    materials: names.map((name) => ({ name })),
    nodes: [{ mesh: 0 }],
  });
  if (skinned) {
    gltf.json.nodes = [{ mesh: 0, skin: 0 }, { name: 'Hips', children: [2] }, { name: 'rig:Head' }];
    gltf.json.skins = [{ joints: [2, 1] }];
  }
  return gltf;
}

const changed = (gltf, change) => {
  change(gltf.json);
  return gltf;
};

it.each([
  ['by its material', model(), []],
  ['of a bust', model({ names: ['Head', 'b'] }), []],
  ['by --material', model({ names: ['a', 'b'] }), ['--material', 'A']],
  ['by the head bone', model({ names: ['a', 'b'], skinned: true }), []],
  [
    'under a turned node',
    changed(model({ turned: true }), (json) => Object.assign(json.nodes[0], { rotation: [0, 1, 0, 0] })),
    [],
  ],
  ['in a VRM 0.x', changed(model({ turned: true }), (json) => Object.assign(json, { extensions: { VRM: {} } })), []],
  ['with --forward', model({ turned: true }), ['--forward', '-z']],
])('finds the face %s', async (_, gltf, flags) => {
  write('a.glb', writeGlb(gltf));
  expect(run('bake', 'a.glb', ...small, ...flags).status).toBe(0);
  expect(largestGap(await values('map.png'), expected.data)).toBeLessThan(1e-4);
  expect(readPngInfo(read('map.png')).projection.centre).toEqual(
    expected.projection.centre.map((v) => expect.closeTo(v, 5)),
  );
});

it('lists the materials when it cannot tell which is the face', () => {
  write('a.glb', writeGlb(model({ names: ['a', 'b'] })));
  expect(run('bake', 'a.glb', ...small).stderr).toMatch(/a\.glb: .*--material, one of: a, b\n$/);
});

it('writes over neither the model nor its texture', () => {
  const gltf = model();
  gltf.json.images = [{ uri: 'own%20map.png' }];
  write('a.glb', writeGlb(gltf));
  write('own map.png', 'painted');
  expect(run('bake', 'a.glb', ...small, '--out', 'own map.png').stderr).toMatch(/own map\.png: is also the input/);
  expect(run('bake', 'a.glb', ...small, '--model-out', 'a.glb').stderr).toMatch(/a\.glb: is also the input/);
  expect([String(Buffer.from(read('own map.png'))), readdirSync(path('.'))]).toEqual([
    'painted',
    ['a.glb', 'own map.png'],
  ]);
});

it('writes the projection into a valid model as a new UV set', async () => {
  write('a.glb', writeGlb(model()));
  expect(run('bake', 'a.glb', ...small, '--model-out', 'b.glb').stdout).toContain('TEXCOORD_1');
  const gltf = await parseGltf(read('b.glb'));
  const face = readPrimitive(gltf, gltf.json.meshes[0].primitives[0]);
  expect(largestGap(face.floats('TEXCOORD_1'), expected.coords)).toBe(0);
  expect(largestGap(face.floats('TEXCOORD_0'), mesh.uvs)).toBe(0);
  expect((await validateBytes(new Uint8Array(read('b.glb')))).issues.numErrors).toBe(0);
});

it('exports masks that merge again, and does not replace them unasked', () => {
  write('a.glb', writeGlb(model()));
  const bake = (...flags) => run('bake', 'a.glb', ...small, '--masks', 'm', '--angles', '120,60,90', ...flags);
  const angles = bake().stdout.match(/--angles (\S+)/)[1];
  expect(readdirSync(path('m'))).toEqual(['01-at-60.png', '02-at-90.png', '03-at-120.png']);
  expect(run('merge', 'm', '--angles', angles, '--out', 'again.png')).toMatchObject({ status: 0, stderr: '' });
  expect(bake().stderr).toContain('--force');
  expect(bake('--force').status).toBe(0);
});

describeWithSamples('sample models', () => {
  it('finds the nose of a low-poly VRM whose UVs are mirrored', () => {
    const { stderr } = run(
      'bake',
      samplePath('characters/godette/Godette_vrm_v4.vrm'),
      '--size',
      '64',
      '--out',
      'map.png',
    );
    // A bake that takes over a second shows its progress.
    expect(stderr).toMatch(/^(baking \d+%\n)*warning: .*mirrored or overlap[^\n]*\n$/);
    const [x, y] = readPngInfo(read('map.png')).projection.centre;
    expect([x, y]).toEqual([expect.closeTo(0, 2), expect.closeTo(1.1, 1)]);
  });

  it.each(['RiggedFigure/glTF-Draco/RiggedFigure.gltf', 'BoxMeshopt/BoxMeshopt.glb'])('reads %s', (file) => {
    expect(run('bake', samplePath('gltf', file), ...small).status).toBe(0);
  });
});
