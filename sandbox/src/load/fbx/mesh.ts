import type { Mesh } from '@celkit/character';
import { normalMatrix, placeTriangles, transformPoints, transformTangents } from '../arrays.ts';
import { copyLayer, type Layer } from './layers.ts';
import type { Binding } from './skin.ts';
import type { Instance, Surface } from './surfaces.ts';
import type { UvPlacement } from './textures.ts';

export function createMesh(instances: Instance[]): Mesh {
  const surfaces = instances.flatMap((instance) => instance.surfaces);
  const count = surfaces.reduce((sum, { corners }) => sum + corners.length, 0);
  const mesh: Mesh = {
    positions: new Float32Array(count * 3),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    joints: new Uint16Array(count * 4),
    weights: new Float32Array(count * 4),
    indices: new Uint32Array(surfaces.reduce((sum, { triangles }) => sum + triangles.length, 0)),
  };
  if (instances.some(({ layers }) => layers.uvSets.length > 1)) mesh.uvs2 = new Float32Array(count * 2);
  if (instances.some(({ layers }) => layers.tangents)) mesh.tangents = new Float32Array(count * 4);
  if (instances.some(({ layers }) => layers.colors)) mesh.colors = new Float32Array(count * 4).fill(1);
  return mesh;
}

/** Writes one surface into its place in the merged mesh. */
export function writeSurface(
  mesh: Mesh,
  instance: Instance,
  surface: Surface,
  binding: Binding,
  uv: UvPlacement,
): void {
  const { layers, polygons } = instance;
  const { corners, vertexStart } = surface;
  const { matrix } = binding.placement;
  const range = (array: Float32Array, size: number): Float32Array =>
    array.subarray(vertexStart * size, (vertexStart + corners.length) * size);
  const [positions, normals, uvs] = [range(mesh.positions, 3), range(mesh.normals, 3), range(mesh.uvs, 2)];
  for (let i = 0; i < corners.length; i++) {
    const point = polygons.pointOfCorner[corners[i]];
    for (let axis = 0; axis < 3; axis++) positions[i * 3 + axis] = polygons.positions[point * 3 + axis];
    for (let slot = 0; slot < 4; slot++) {
      mesh.joints[(vertexStart + i) * 4 + slot] = binding.placement.joints[binding.joints[point * 4 + slot]];
      mesh.weights[(vertexStart + i) * 4 + slot] = binding.weights[point * 4 + slot];
    }
  }
  copyLayer(layers.normals, corners, normals);
  if (mesh.colors && layers.colors) copyLayer(layers.colors, corners, range(mesh.colors, 4));
  const first = layers.uvSets.find(({ name }) => name === uv.set) ?? layers.uvSets[0];
  copyUvs(first, corners, uvs, uv);
  if (mesh.uvs2) copyUvs(layers.uvSets.find((set) => set !== first) ?? first, corners, range(mesh.uvs2, 2), uv);
  if (mesh.tangents && layers.tangents) {
    const tangents = range(mesh.tangents, 4);
    copyLayer(layers.tangents, corners, tangents, 4);
    if (layers.binormals) signByBinormals(tangents, normals, layers.binormals, corners);
    else signByUvs(tangents, uvs, surface.triangles);
    transformTangents(tangents, matrix);
  }
  transformPoints(positions, matrix);
  transformPoints(normals, normalMatrix(matrix));
  placeTriangles(mesh.indices, surface.indexStart, surface.triangles, vertexStart, matrix);
}

function copyUvs(layer: Layer | undefined, corners: Uint32Array, uvs: Float32Array, placement: UvPlacement): void {
  if (!layer) return;
  const { scale, offset, degrees, scalePivot, turnPivot, swapped } = placement;
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  copyLayer(layer, corners, uvs);
  for (let i = 0; i < uvs.length; i += 2) {
    const x = (uvs[i] - scalePivot[0]) * scale[0] + scalePivot[0] - turnPivot[0];
    const y = (uvs[i + 1] - scalePivot[1]) * scale[1] + scalePivot[1] - turnPivot[1];
    const u = cos * x - sin * y + turnPivot[0] + offset[0];
    const v = sin * x + cos * y + turnPivot[1] + offset[1];
    uvs[i] = swapped ? v : u;
    // FBX's V runs upwards.
    uvs[i + 1] = 1 - (swapped ? u : v);
  }
}

function signByBinormals(tangents: Float32Array, normals: Float32Array, layer: Layer, corners: Uint32Array): void {
  const binormals = new Float32Array(normals.length);
  copyLayer(layer, corners, binormals);
  for (let i = 0; i < corners.length; i++) {
    let volume = 0;
    for (let axis = 0; axis < 3; axis++) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const crossed = normals[i * 3 + u] * tangents[i * 4 + v] - normals[i * 3 + v] * tangents[i * 4 + u];
      volume += crossed * binormals[i * 3 + axis];
    }
    tangents[i * 4 + 3] = volume < 0 ? -1 : 1;
  }
}

/** Negative where the texture lies mirrored. */
function signByUvs(tangents: Float32Array, uvs: Float32Array, triangles: Uint32Array): void {
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at] * 2, triangles[at + 1] * 2, triangles[at + 2] * 2];
    const area = (uvs[c] - uvs[a]) * (uvs[b + 1] - uvs[a + 1]) - (uvs[b] - uvs[a]) * (uvs[c + 1] - uvs[a + 1]);
    for (let corner = at; corner < at + 3; corner++) tangents[triangles[corner] * 4 + 3] += area;
  }
  for (let at = 3; at < tangents.length; at += 4) tangents[at] = tangents[at] < 0 ? -1 : 1;
}
