import {
  countTriangles,
  type Gltf,
  type GltfPrimitive,
  itemAt,
  limits,
  readNodeTree,
  readPrimitive,
  sceneNodes,
} from '@celkit/gltf-io';
import type { FaceMesh } from '../../bake/mesh.ts';
import { facesBackwards, headNodes } from './headNodes.ts';
import { restPose } from './restPose.ts';

interface Part {
  node: number;
  primitive: GltfPrimitive;
  material: string;
}

export interface FoundFace {
  mesh: FaceMesh;
  materials: string[];
  /** Every primitive of the meshes that hold the face, and which of the vertices are its own. */
  ranges: { primitive: GltfPrimitive; first: number; count: number }[];
  warnings: string[];
}

const FACE = /(?<!sur|inter)face|顔|颜|脸|臉|顏|面$|얼굴|kao/i;
const HEAD = /(?<!fore)head|頭|头/i;
const NOT_SKIN = /eye|brow(?!n)|lash|iris|mouth|teeth|tongue|hair|blush|outline|glass|目|眉|睫|瞳|口|歯|舌|髪|发/i;

/** The face's triangles, turned to look along +Z: the materials asked for, or those named like a face, on the head. */
export function findFace(gltf: Gltf, asked: string[], forward: '+z' | '-z' | undefined): FoundFace {
  const { json } = gltf;
  const tree = readNodeTree(json);
  const parts = sceneNodes(json, tree).flatMap((node) => partsOf(gltf, node));
  if (parts.length === 0) throw new Error('has no triangles');
  if (parts.reduce((sum, part) => sum + countTriangles(gltf, part.primitive), 0) > limits.triangles) {
    throw new Error(`has more than the limit of ${limits.triangles} triangles`);
  }
  const head = headNodes(json, tree);
  const warnings: string[] = [];
  const chosen = asked.length > 0 ? partsAsked(parts, asked) : partsLikely(parts, head.size > 0, warnings);

  const positions: Float32Array[] = [];
  const uvs: Float32Array[] = [];
  const ranges: FoundFace['ranges'] = [];
  const all: number[] = [];
  const onHead: number[] = [];
  const materialsOnHead = new Set<string>();
  const nodes = new Set(chosen.map((part) => part.node));
  // VRM exporters give every primitive of a mesh the same long list of vertices.
  const shared = new Map<string, { first: number; onHead: Float32Array }>();
  let vertices = 0;
  for (const part of parts.filter(({ node }) => nodes.has(node))) {
    const data = readPrimitive(gltf, part.primitive);
    const key = JSON.stringify([part.node, part.primitive.attributes, part.primitive.extensions]);
    let block = shared.get(key);
    if (!block) {
      const posed = restPose(gltf, tree, part.node, data, head);
      block = { first: vertices, onHead: posed.onHead };
      shared.set(key, block);
      positions.push(posed.positions);
      uvs.push(data.floats('TEXCOORD_0') ?? new Float32Array(2 * data.vertexCount));
      vertices += data.vertexCount;
    }
    const { first, onHead: weights } = block;
    ranges.push({ primitive: part.primitive, first, count: data.vertexCount });
    for (let i = 0; chosen.includes(part) && i < data.triangles.length; i += 3) {
      const [a, b, c] = data.triangles.subarray(i, i + 3);
      all.push(first + a, first + b, first + c);
      if (Math.max(weights[a], weights[b], weights[c]) < 0.5) continue;
      onHead.push(first + a, first + b, first + c);
      materialsOnHead.add(part.material);
    }
  }

  const hasUvs = chosen.every((part) => part.primitive.attributes.TEXCOORD_0 !== undefined);
  const mesh = {
    positions: join(positions),
    indices: Uint32Array.from(onHead.length > 0 ? onHead : all),
    uvs: hasUvs ? join(uvs) : undefined,
  };
  if (forward ? forward === '-z' : facesBackwards(json)) {
    for (let i = 0; i < mesh.positions.length; i++) if (i % 3 !== 1) mesh.positions[i] *= -1;
  }
  return { mesh, materials: onHead.length > 0 ? [...materialsOnHead] : materialsOf(chosen), ranges, warnings };
}

function partsOf(gltf: Gltf, node: number): Part[] {
  const { nodes, meshes, materials } = gltf.json;
  const mesh = itemAt(nodes, node, 'node').mesh ?? -1;
  if (mesh < 0) return [];
  return itemAt(meshes, mesh, 'mesh')
    .primitives.filter((primitive) => countTriangles(gltf, primitive) > 0)
    .map((primitive) => {
      const index = primitive.material ?? -1;
      const material = index < 0 ? 'default' : String(itemAt(materials, index, 'material').name || index);
      return { node, primitive, material };
    });
}

function materialsOf(parts: Part[]): string[] {
  return [...new Set(parts.map((part) => part.material))];
}

function partsAsked(parts: Part[], names: string[]): Part[] {
  const plain = (name: string): string => name.normalize('NFKC').trim().toLowerCase();
  return names.flatMap((name) => {
    const exact = parts.filter((part) => part.material === name);
    const matches = exact.length > 0 ? exact : parts.filter((part) => plain(part.material) === plain(name));
    if (matches.length === 0) throw new Error(`has no material "${name}". It has: ${materialsOf(parts).join(', ')}`);
    return matches;
  });
}

function partsLikely(parts: Part[], hasHeadBone: boolean, warnings: string[]): Part[] {
  const skin = parts.filter((part) => !NOT_SKIN.test(part.material));
  for (const pattern of [FACE, HEAD]) {
    const named = skin.filter((part) => pattern.test(part.material));
    if (named.length > 0) return named;
  }
  if (!hasHeadBone && materialsOf(parts).length > 1) {
    throw new Error(
      `has no head bone and no material named like a face. Give --material, one of: ${materialsOf(parts).join(', ')}`,
    );
  }
  warnings.push(
    `no material is named like a face, so ${hasHeadBone ? 'all that the head bone carries' : 'the whole model'} is taken for it`,
  );
  return skin.length > 0 ? skin : parts;
}

function join(arrays: Float32Array[]): Float32Array {
  const joined = new Float32Array(arrays.reduce((length, array) => length + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}
