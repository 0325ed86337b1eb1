import { countTriangles, dracoOf, type Gltf, type GltfJson, type GltfPrimitive, limits } from '@celkit/gltf-io';
import type { Settings } from './options.ts';
import { VertexSet } from './vertexSet.ts';

export function describeMesh(json: GltfJson, mesh: number): string {
  const name = json.meshes?.[mesh].name;
  return name ? `mesh "${name}"` : `mesh ${mesh}`;
}

/** Names win over indices. Undefined, for no choice, means all. */
function choose(
  items: { name?: string }[] = [],
  wanted: readonly string[] = [],
  kind: string,
): Set<number> | undefined {
  if (wanted.length === 0) return undefined;
  const indices = wanted.flatMap((name) => {
    const named = [...items.keys()].filter((index) => items[index].name === name);
    if (named.length > 0) return named;
    if (/^\d+$/.test(name) && Number(name) < items.length) return [Number(name)];
    const known = items.map((item, index) => (item.name ? `"${item.name}"` : index));
    throw new Error(`has no ${kind} "${name}"; it has ${known.join(', ') || 'none'}`);
  });
  return new Set(indices);
}

interface Group {
  mesh: number;
  primitives: GltfPrimitive[];
  isSelected: boolean;
}

function groupPrimitives(gltf: Gltf, settings: Settings, warnings: Set<string>): Group[] {
  const { json } = gltf;
  const meshes = choose(json.meshes, settings.meshes, 'mesh');
  const materials = choose(json.materials, settings.materials, 'material');
  const groups = new Map<string, Group>();
  for (const [mesh, { primitives }] of (json.meshes ?? []).entries()) {
    for (const primitive of primitives) {
      const isSelected = (meshes?.has(mesh) ?? true) && (materials?.has(primitive.material ?? -1) ?? true);
      if (countTriangles(gltf, primitive) === 0) {
        if (isSelected) warnings.add('primitives without triangles, such as points and lines, were left as they are');
        continue;
      }
      const key = JSON.stringify([mesh, isSelected, primitive.attributes, primitive.targets, dracoOf(primitive)]);
      const group = groups.get(key) ?? { mesh, primitives: [], isSelected };
      group.primitives.push(primitive);
      groups.set(key, group);
    }
  }
  return [...groups.values()];
}

/** Primitives can share data, so a small file can describe an enormous model. */
function checkSize(gltf: Gltf, groups: Group[]): void {
  let triangles = 0;
  let vertices = 0;
  for (const { primitives } of groups) {
    vertices += Number(gltf.json.accessors?.[primitives[0].attributes.POSITION]?.count) || 0;
    for (const primitive of primitives) triangles += countTriangles(gltf, primitive);
  }
  if (triangles > limits.triangles) throw new Error(`has ${triangles} triangles; the limit is ${limits.triangles}`);
  if (vertices > limits.elements) throw new Error(`has ${vertices} vertices; the limit is ${limits.elements}`);
}

/** The selected triangles, and those that are not written to but weld with them. */
export function readVertexSets(gltf: Gltf, settings: Settings, warnings: Set<string>): VertexSet[] {
  const groups = groupPrimitives(gltf, settings, warnings);
  if (groups.length === 0) throw new Error('has no triangles');
  const meshes = new Set(groups.filter(({ isSelected }) => isSelected).map(({ mesh }) => mesh));
  if (meshes.size === 0) throw new Error('has no triangles in the chosen meshes and materials');
  const needed = groups.filter(
    ({ mesh, isSelected }) =>
      isSelected || (settings.bake === 'smooth-normals' && (meshes.has(mesh) || settings.weld === 'scene')),
  );
  checkSize(gltf, needed);
  return needed.map(({ mesh, primitives, isSelected }) => {
    try {
      const set = new VertexSet(gltf, mesh, primitives, isSelected);
      checkFinite(set);
      return set;
    } catch (cause) {
      throw new Error(`${describeMesh(gltf.json, mesh)}: ${(cause as Error).message}`, { cause });
    }
  });
}

function checkFinite(set: VertexSet): void {
  const { triangles } = set;
  const positions = set.positions();
  for (let corner = 0; corner < triangles.length; corner++) {
    const at = 3 * triangles[corner];
    if (!Number.isFinite(positions[at] + positions[at + 1] + positions[at + 2])) {
      throw new Error(`the position of vertex ${triangles[corner]} is not finite`);
    }
  }
}
