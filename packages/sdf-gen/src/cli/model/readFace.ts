import { findFaceSkin } from '@celkit/character';
import { countTriangles, type FetchFile, type Gltf, itemAt, limits, readNodeTree, sceneNodes } from '@celkit/gltf-io';
import type { FaceMesh } from '../../bake/mesh.ts';
import { addColors } from './addColors.ts';
import { asCharacter, type Part, type Range } from './asCharacter.ts';

export interface FoundFace {
  mesh: FaceMesh;
  materials: string[];
  /** Every primitive of the meshes that hold the face. */
  ranges: Range[];
  warnings: string[];
}

/** The face's triangles, turned to look along +Z: as the sandbox finds them, or among the materials asked for. */
export async function readFace(
  gltf: Gltf,
  asked: string[],
  forward: '+z' | '-z' | undefined,
  fetchFile: FetchFile,
): Promise<FoundFace> {
  const { json } = gltf;
  const tree = readNodeTree(json);
  const parts = sceneNodes(json, tree).flatMap((node) => partsOf(gltf, node));
  if (parts.length === 0) throw new Error('has no triangles');
  if (parts.reduce((sum, part) => sum + countTriangles(gltf, part.primitive), 0) > limits.triangles) {
    throw new Error(`has more than the limit of ${limits.triangles} triangles`);
  }
  const chosen = asked.length > 0 ? partsAsked(parts, asked) : parts;
  const { character, ranges } = asCharacter(gltf, tree, parts);
  const { positions, indices, uvs } = character.mesh;
  // VRM 0.x faces away from glTF's front.
  if (forward ? forward === '-z' : json.extensions?.VRM !== undefined && json.extensions.VRMC_vrm === undefined) {
    for (let i = 0; i < positions.length; i++) if (i % 3 !== 1) positions[i] *= -1;
  }
  const owners = parts.flatMap((part, i) => Array<Part>(character.materials[i].indexCount / 3).fill(part));
  const findAmong = (named: Part[]): number[] | undefined => {
    const materials = character.materials.filter((_, i) => named.includes(parts[i]));
    return findFaceSkin({ ...character, materials: materials.map((material) => ({ ...material, role: 'face' })) })
      ?.triangles;
  };

  if (asked.length === 0) await addColors(character, gltf, parts, fetchFile);
  // A bust has no body for the finder to know its head by.
  const heads = parts.filter(({ material }) => /(?<!fore)head|頭|头/i.test(material));
  let triangles = asked.length > 0 ? findAmong(chosen) : findFaceSkin(character)?.triangles;
  if (asked.length === 0 && heads.length > 0) triangles ??= findAmong(heads);
  const warnings: string[] = [];
  if (!triangles) {
    const names = materialsOf(parts);
    if (asked.length === 0 && names.length > 1)
      throw new Error(`has no face that can be found. Give --material, one of: ${names.join(', ')}`);
    if (asked.length === 0) warnings.push('no face was found, so the whole model is taken for it');
    triangles = [...owners.keys()].filter((triangle) => chosen.includes(owners[triangle]));
  }
  const used = [...new Set(triangles.map((triangle) => owners[triangle]))];
  const mesh = {
    positions,
    indices: Uint32Array.from(triangles.flatMap((triangle) => [...indices.subarray(3 * triangle, 3 * triangle + 3)])),
    uvs: used.every((part) => part.primitive.attributes.TEXCOORD_0 !== undefined) ? uvs : undefined,
  };
  const holdsFace = ({ node }: Range): boolean => used.some((part) => part.node === node);
  return { mesh, materials: materialsOf(used), ranges: ranges.filter(holdsFace), warnings };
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
