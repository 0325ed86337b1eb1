import type { Mesh, Morph } from '@celkit/character';
import { BufferAttribute, Color, Matrix3, type Matrix4, type Texture } from 'three';
import { type Compacted, gather } from './geometry.ts';
import { leadingTexture } from './materials.ts';
import { isFlipped, sizeOf } from './pixels.ts';
import { type Folding, isSkinned } from './rig.ts';
import type { Surface } from './surfaces.ts';

/** A surface, and where it lies in the character's one mesh. */
export interface Patch extends Surface, Compacted, Folding {
  vertexStart: number;
  indexStart: number;
  /** The entry of the character's materials. */
  entry: number;
  /** From its mesh's UVs to the character's. */
  characterUv: Matrix3;
}

/** From a mesh's UVs to the character's, which start at an image's first row. */
export function uvMatrix(texture: Texture | undefined, flipped: boolean, out = new Matrix3()): Matrix3 {
  if (texture?.matrixAutoUpdate) texture.updateMatrix();
  if (texture) out.copy(texture.matrix);
  if (flipped) out.premultiply(flipV);
  return out;
}
const flipV = /* @__PURE__ */ new Matrix3(1, 0, 0, 0, -1, 1, 0, 0, 1);

function transform(values: Float32Array, matrix: Matrix3, by = [0, 0, 0]): Float32Array {
  const m = matrix.elements;
  for (let at = 0; at < values.length; at += 3) {
    const [x, y, z] = [values[at], values[at + 1], values[at + 2]];
    values[at] = m[0] * x + m[3] * y + m[6] * z + by[0];
    values[at + 1] = m[1] * x + m[4] * y + m[7] * z + by[1];
    values[at + 2] = m[2] * x + m[5] * y + m[8] * z + by[2];
  }
  return values;
}
const linearPart = (matrix: Matrix4): Matrix3 => new Matrix3().setFromMatrix4(matrix);

function copySkinning({ mesh: source, geometry, vertexStart, vertices, joints }: Patch, mesh: Mesh): void {
  const { skinIndex, skinWeight } = geometry.attributes;
  const skinned = isSkinned(source);
  for (let at = 0; at < vertices.length * 4; at++) {
    mesh.joints[vertexStart * 4 + at] = joints[skinned ? skinIndex.array[at] : 0] ?? joints[0];
    mesh.weights[vertexStart * 4 + at] = skinned ? skinWeight.array[at] : Number(at % 4 === 0);
  }
}

function copyPatch(patch: Patch, mesh: Mesh, isFbx: boolean): void {
  const { geometry, vertices, vertexStart, indexStart, matrix } = patch;
  const { attributes } = patch.mesh.geometry;
  const floats = (name: string): Float32Array => geometry.attributes[name].array.slice() as Float32Array;
  mesh.positions.set(transform(floats('position'), linearPart(matrix), matrix.elements.slice(12)), vertexStart * 3);
  const normals = new BufferAttribute(floats('normal'), 3).applyNormalMatrix(new Matrix3().getNormalMatrix(matrix));
  mesh.normals.set(normals.array, vertexStart * 3);
  copySkinning(patch, mesh);

  const texture = leadingTexture(patch.material);
  const toCharacter = uvMatrix(texture, texture && sizeOf(texture)[0] ? isFlipped(texture) : isFbx, patch.characterUv);
  const first = attributes[`uv${texture?.channel || ''}`] ?? attributes.uv;
  for (const [to, from] of [
    [mesh.uvs, first],
    [mesh.uvs2, attributes.uv1 ?? first],
  ] as const) {
    if (from)
      to?.set(new BufferAttribute(gather(from, vertices, 2), 2).applyMatrix3(toCharacter).array, vertexStart * 2);
  }
  if (attributes.color) {
    const colors = gather(attributes.color, vertices, 4, 1);
    // FBXLoader decodes them as colours, though games store data there.
    const color = new Color();
    if (isFbx)
      for (let at = 0; at < colors.length; at += 4)
        color.fromArray(colors, at).convertLinearToSRGB().toArray(colors, at);
    mesh.colors?.set(colors, vertexStart * 4);
  }
  if (attributes._outline_scale) mesh.outlineScales?.set(gather(attributes._outline_scale, vertices, 1), vertexStart);

  const corners = (geometry.index as BufferAttribute).array;
  const second = matrix.determinant() < 0 ? 2 : 1;
  for (let at = 0; at < corners.length; at += 3) {
    mesh.indices[indexStart + at] = vertexStart + corners[at];
    mesh.indices[indexStart + at + 1] = vertexStart + corners[at + second];
    mesh.indices[indexStart + at + 2] = vertexStart + corners[at + 3 - second];
  }
}

export function* mergePatches(patches: readonly Patch[], isFbx: boolean): Generator<void, Mesh> {
  const last = patches[patches.length - 1];
  const count = last.vertexStart + last.vertices.length;
  const anyHas = (name: string): boolean => patches.some(({ mesh }) => mesh.geometry.hasAttribute(name));
  const mesh: Mesh = {
    positions: new Float32Array(count * 3),
    normals: new Float32Array(count * 3),
    uvs: new Float32Array(count * 2),
    joints: new Uint16Array(count * 4),
    weights: new Float32Array(count * 4),
    indices: new Uint32Array(last.indexStart + last.count),
  };
  if (anyHas('uv1')) mesh.uvs2 = new Float32Array(count * 2);
  if (anyHas('color')) mesh.colors = new Float32Array(count * 4).fill(1);
  if (anyHas('_outline_scale')) mesh.outlineScales = new Float32Array(count).fill(1);
  for (const patch of patches) yield copyPatch(patch, mesh, isFbx);
  return mesh;
}

interface Moves {
  name: string;
  vertices: number[];
  offsets: number[];
}

function addMoved(morph: Moves, offsets: ArrayLike<number>, { elements: m }: Matrix4, vertexStart: number): void {
  for (let at = 0; at < offsets.length; at += 3) {
    if (offsets[at] === 0 && offsets[at + 1] === 0 && offsets[at + 2] === 0) continue;
    morph.vertices.push(vertexStart + at / 3);
    for (let axis = 0; axis < 3; axis++)
      morph.offsets.push(m[axis] * offsets[at] + m[axis + 4] * offsets[at + 1] + m[axis + 8] * offsets[at + 2]);
  }
}

/** Preparation finds a face by what its morphs move. A target that several primitives of a mesh have is one morph. */
export function* readMorphs(patches: readonly Patch[], ownerOf: (patch: Patch) => number): Generator<void, Morph[]> {
  const found = new Map<string, Moves>();
  for (const patch of patches) {
    const { geometry, mesh, matrix, vertexStart } = patch;
    const names = new Map(Object.entries(mesh.morphTargetDictionary ?? {}).map(([name, target]) => [target, name]));
    const rest = geometry.morphTargetsRelative ? undefined : geometry.attributes.position.array;
    for (const [own, { array }] of (geometry.morphAttributes.position ?? []).entries()) {
      const target = patch.targets[own];
      const key = `${ownerOf(patch)} ${target}`;
      const morph = found.get(key) ?? { name: names.get(target) ?? `Morph ${target + 1}`, vertices: [], offsets: [] };
      found.set(key, morph);
      const offsets = rest ? array.map((value, at) => value - rest[at]) : array;
      addMoved(morph, offsets, matrix, vertexStart);
      yield;
    }
  }
  return Array.from(found.values(), ({ name, vertices, offsets }) => ({
    name,
    defaultWeight: 0,
    positions: { vertices: new Uint32Array(vertices), offsets: new Float32Array(offsets) },
  }));
}
