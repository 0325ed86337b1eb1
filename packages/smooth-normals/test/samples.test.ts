import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readBufferView, readImage, writeGlb } from '@celkit/gltf-io';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { bakeGltf } from '../src/index.ts';
import { at, expectClose, loadDraco, openModel, unitPositions, validatorErrors } from './meshes.ts';

const VARIANTS = [
  { format: 'glb' },
  { format: 'gltf', store: 'color-rg', space: 'tangent', force: true },
  { store: 'uv', weld: 'scene' },
];
const same = (a, b) =>
  Buffer.from(a.buffer, a.byteOffset, a.byteLength).equals(Buffer.from(b.buffer, b.byteOffset, b.byteLength));

async function expectNothingElseChanged(before, after, attribute, fetchFile) {
  const { asset, accessors, bufferViews, buffers, images = [], meshes, ...rest } = before.json;
  for (const [key, value] of Object.entries(rest)) expect(after.json[key]).toEqual(value);
  expect(after.json.asset).toMatchObject(asset);
  expect(after.json.accessors.slice(0, accessors.length)).toEqual(accessors);
  for (const view of bufferViews.keys()) {
    expect(same(readBufferView(after.gltf, view), readBufferView(before.gltf, view))).toBe(true);
  }
  for (const image of images.keys()) {
    expect(same(await readImage(after.gltf, image), await readImage(before.gltf, image, fetchFile))).toBe(true);
  }
  for (const primitive of before.primitives) delete primitive.attributes[attribute];
  expect(after.json.meshes).toMatchObject(meshes);
}

describeWithSamples('sample models', () => {
  const files = readdirSync(samplePath(), { recursive: true }).filter((file) => /\.(glb|gltf|vrm)$/.test(file));

  it.each(files)('%s gains directions and no validator error, and loses nothing', async (file) => {
    const bytes = new Uint8Array(readFileSync(samplePath(file)));
    const fetchFile = (path) => new Uint8Array(readFileSync(join(dirname(samplePath(file)), path)));
    const known = await validatorErrors(bytes, fetchFile);
    for (const options of VARIANTS) {
      const result = await bakeGltf(bytes, { ...options, fetchFile, loadDraco });
      expect((await validatorErrors(result.bytes)).filter((error) => !known.includes(error))).toEqual([]);
      const after = await openModel(result.bytes);
      await expectNothingElseChanged(await openModel(bytes, fetchFile), after, result.attribute, fetchFile);
      for (const { floats, triangles } of after.parts) {
        expect(floats(result.attribute)?.every(Number.isFinite) ?? false).toBe(triangles.length > 0);
      }
    }
  });

  it.each([
    'BoxInterleaved/glTF-Binary/BoxInterleaved.glb',
    'BoxMeshopt/BoxMeshopt.glb',
    'AnimatedMorphCube/glTF-Binary/AnimatedMorphCube.glb',
  ])('%s gets the diagonals of a cube', async (file) => {
    const [{ floats }] = (await openModel((await bakeGltf(readFileSync(samplePath('gltf', file)))).bytes)).parts;
    const positions = floats('POSITION');
    const middle = (Math.min(...positions) + Math.max(...positions)) / 2;
    expectClose(floats('_SMOOTH_NORMAL'), unitPositions(positions.map((value) => value - middle)), 1e-3);
  });

  it('puts each normal on its own vertex in a Draco primitive, which stays compressed', async () => {
    const [plain, compressed] = await Promise.all(
      ['glTF-Binary/RiggedFigure.glb', 'glTF-Draco/RiggedFigure.gltf'].map(async (name) => {
        const file = samplePath('gltf/RiggedFigure', name);
        const fetchFile = (path) => readFileSync(join(dirname(file), path));
        const { parts, primitives } = await openModel((await bakeGltf(readFileSync(file), { fetchFile })).bytes);
        return { ...primitives[0], positions: parts[0].floats('POSITION'), normals: parts[0].floats('_SMOOTH_NORMAL') };
      }),
    );
    expect(compressed.extensions).toHaveProperty('KHR_draco_mesh_compression');
    const vertices = ({ positions }) => [...Array(positions.length / 3).keys()];
    for (const vertex of vertices(compressed)) {
      const twin = vertices(plain).find(
        (v) => at(plain.positions, v).distanceTo(at(compressed.positions, vertex)) < 2e-3,
      );
      expect(at(plain.normals, twin).dot(at(compressed.normals, vertex))).toBeGreaterThan(0.99);
    }
  });

  it('gives tangents the sign that Blender gave them', async () => {
    const file = samplePath('gltf/NormalTangentMirrorTest/glTF-Binary/NormalTangentMirrorTest.glb');
    const { gltf, primitives, parts } = await openModel(readFileSync(file));
    const authored = parts[0].floats('TANGENT');
    delete primitives[0].attributes.TANGENT;
    const [{ floats }] = (await openModel((await bakeGltf(writeGlb(gltf), { space: 'tangent' })).bytes)).parts;
    expectClose(floats('TANGENT').subarray(0, authored.length), authored, 0.02);
  });
});
