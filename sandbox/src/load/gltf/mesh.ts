import type { Mesh } from '@celkit/character';
import { gather, normalMatrix, placeTriangles, transformPoints, transformTangents } from '../arrays.ts';
import { fail } from '../errors.ts';
import type { AttributeCache } from './AttributeCache.ts';
import { isGiven } from './json.ts';
import type { MaterialDraft } from './materials.ts';
import type { PlacedPart } from './parts.ts';
import { transformUvs, type UvMapping } from './transforms.ts';

export interface MergedMesh {
  mesh: Mesh;
  /** Before texture transforms, which VRM expressions can replace. */
  storedUvs: Float32Array;
}

export function mergeParts(parts: PlacedPart[], drafts: MaterialDraft[], cache: AttributeCache): MergedMesh {
  const vertexCount = parts.reduce((sum, part) => sum + part.vertices.length, 0);
  const anyHas = (name: string): boolean => parts.some((part) => isGiven(part.primitive.attributes[name]));
  const mesh: Mesh = {
    positions: new Float32Array(vertexCount * 3),
    normals: new Float32Array(vertexCount * 3),
    uvs: new Float32Array(vertexCount * 2),
    joints: new Uint16Array(vertexCount * 4),
    weights: new Float32Array(vertexCount * 4),
    indices: new Uint32Array(parts.reduce((sum, part) => sum + part.triangles.length, 0)),
  };
  if (anyHas('COLOR_0')) mesh.colors = new Float32Array(vertexCount * 4).fill(1);
  if (anyHas('_OUTLINE_SCALE')) mesh.outlineScales = new Float32Array(vertexCount).fill(1);
  if (anyHas('TANGENT')) mesh.tangents = new Float32Array(vertexCount * 4);
  if (anyHas('TEXCOORD_1') || drafts.some(({ secondMapping }) => secondMapping)) {
    mesh.uvs2 = new Float32Array(vertexCount * 2);
  }
  const storedUvs = new Float32Array(vertexCount * 2);
  let indexStart = 0;
  for (const part of parts) {
    const { vertices, vertexStart, placement, triangles } = part;
    const range = (array: Float32Array, size: number): Float32Array =>
      array.subarray(vertexStart * size, (vertexStart + vertices.length) * size);
    const copy = (name: string, array: Float32Array, size: number): Float32Array => {
      const values = cache.read(part, name);
      if (values && values.length !== part.data.vertexCount * size) fail(`${name} should have ${size} components`);
      return values ? gather(values, vertices, size, range(array, size)) : range(array, size);
    };
    transformPoints(copy('POSITION', mesh.positions, 3), placement.matrix);
    transformPoints(copy('NORMAL', mesh.normals, 3), normalMatrix(placement.matrix));
    const { mapping, secondMapping = { ...mapping, set: mapping.set === 0 ? 1 : 0 } } = drafts[part.material];
    const copyUvs = ({ set }: UvMapping, array: Float32Array): Float32Array =>
      copy(`TEXCOORD_${isGiven(part.primitive.attributes[`TEXCOORD_${set}`]) ? set : 0}`, array, 2);
    mesh.uvs.set(copyUvs(mapping, storedUvs), vertexStart * 2);
    transformUvs(range(mesh.uvs, 2), mapping);
    if (mesh.uvs2) transformUvs(copyUvs(secondMapping, mesh.uvs2), secondMapping);
    if (mesh.tangents) transformTangents(copy('TANGENT', mesh.tangents, 4), placement.matrix);
    if (mesh.outlineScales) copy('_OUTLINE_SCALE', mesh.outlineScales, 1);
    if (mesh.colors) copyColors(part, cache.read(part, 'COLOR_0'), range(mesh.colors, 4));
    copySkinning(part, mesh);
    placeTriangles(mesh.indices, indexStart, triangles, vertexStart, placement.matrix);
    indexStart += triangles.length;
  }
  return { mesh, storedUvs };
}

function copyColors({ vertices, data }: PlacedPart, colors: Float32Array | undefined, target: Float32Array): void {
  if (!colors) return;
  const size = colors.length / data.vertexCount;
  for (let i = 0; i < vertices.length; i++) {
    for (let channel = 0; channel < size; channel++) target[i * 4 + channel] = colors[vertices[i] * size + channel];
  }
}

function copySkinning({ vertices, vertexStart, skinning, placement }: PlacedPart, mesh: Mesh): void {
  const start = vertexStart * 4;
  for (let i = 0; i < vertices.length * 4; i++) {
    mesh.joints[start + i] = placement.joints[skinning ? skinning.joints[i] : 0];
    mesh.weights[start + i] = skinning ? skinning.weights[i] : Number(i % 4 === 0);
  }
}
