import { appendAccessor, createGltf, parseGltf, readPrimitive, writeGlb } from '@celkit/gltf-io';
import draco from 'draco3dgltf';
import { validateBytes } from 'gltf-validator';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { BoxGeometry, Vector3 } from 'three';
import { expect } from 'vitest';
import { bakeGltf } from '../src/index.ts';

export const at = (array, index, stride = 3) => new Vector3().fromArray(array, stride * index);
export const arraysOf = (geometry) => ({
  positions: geometry.attributes.position.array,
  indices: geometry.index?.array,
});
export const cube = () => new BoxGeometry(2, 2, 2);
export const unitPositions = (positions) =>
  positions.map((_, i) =>
    at(positions, Math.floor(i / 3))
      .normalize()
      .getComponent(i % 3),
  );

export function expectClose(actual, expected, tolerance = 1e-5) {
  expect(actual.length).toBe(expected.length);
  let worst = 0;
  for (let i = 0; i < actual.length; i++) worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
  expect(worst).toBeLessThan(tolerance);
}

/** The definition, written plainly: exact welding, and Math.acos for the angles. */
export function referenceNormals({ positions, indices }) {
  const sums = new Map();
  const key = (vertex) => at(positions, vertex).toArray().join();
  for (let corner = 0; corner < indices.length; corner++) {
    const [a, b, c] = [0, 1, 2].map((step) => indices[corner - (corner % 3) + ((corner + step) % 3)]);
    const [u, v] = [b, c].map((vertex) => at(positions, vertex).sub(at(positions, a)));
    const sum = sums.get(key(a)) ?? new Vector3();
    sums.set(key(a), sum.addScaledVector(u.clone().cross(v).normalize(), u.angleTo(v)));
  }
  return positions.map((_, i) =>
    sums
      .get(key(Math.floor(i / 3)))
      ?.clone()
      .normalize()
      .getComponent(i % 3),
  );
}

const NAMES = { position: 'POSITION', normal: 'NORMAL', uv: 'TEXCOORD_0' };

function addPrimitive(gltf, geometry) {
  const attributes = {};
  for (const [name, { array, itemSize, normalized }] of Object.entries(geometry.attributes)) {
    const options = { use: 'vertices', bounds: name === 'position', normalized };
    attributes[NAMES[name] ?? name] = appendAccessor(gltf, array, `VEC${itemSize}`, options);
  }
  const indices = geometry.index ? appendAccessor(gltf, geometry.index.array, 'SCALAR', { use: 'indices' }) : undefined;
  return { attributes, indices };
}

/** A model with a mesh and a node for each list of geometries. */
export function model(...meshes) {
  const gltf = createGltf();
  gltf.json.meshes = meshes.map((list) => ({ primitives: list.map((geometry) => addPrimitive(gltf, geometry)) }));
  gltf.json.nodes = meshes.map((_, mesh) => ({ mesh }));
  gltf.json.scenes = [{ nodes: [...meshes.keys()] }];
  return gltf;
}

let dracoModule: unknown;
export function loadDraco() {
  dracoModule ??= draco.createDecoderModule();
  return dracoModule;
}

export async function openModel(bytes, fetchFile?) {
  const gltf = await parseGltf(bytes, { fetchFile, loadDraco, loadMeshopt: async () => MeshoptDecoder });
  const primitives = gltf.json.meshes.flatMap((mesh) => mesh.primitives);
  return { gltf, json: gltf.json, primitives, parts: primitives.map((primitive) => readPrimitive(gltf, primitive)) };
}

export async function validatorErrors(bytes, fetchFile?) {
  const externalResourceFunction = async (uri) => fetchFile(decodeURIComponent(uri));
  const { issues } = await validateBytes(bytes, { externalResourceFunction, writeTimestamp: false, maxIssues: 0 });
  return issues.messages.filter(({ severity }) => severity === 0).map(({ code, pointer }) => `${code} ${pointer}`);
}

/** Bakes, validates and reopens. */
export async function bake(gltf, options = {}) {
  const result = await bakeGltf(gltf.json ? writeGlb(gltf) : gltf, options);
  expect(await validatorErrors(result.bytes)).toEqual([]);
  return { ...result, ...(await openModel(result.bytes)) };
}
