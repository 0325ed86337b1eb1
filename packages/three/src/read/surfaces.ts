import type { InstancedMesh, Material, Mesh, Object3D } from 'three';

/** The triangles that one material draws of one mesh. */
export interface Surface {
  mesh: Mesh;
  material: Material;
  materialIndex: number;
  /** The range of the geometry's index, or of its vertices if it has none. */
  start: number;
  count: number;
}

/** Loaders strip names of what animation paths cannot hold, and keep the file's own aside. */
export function nameOf({ name, userData }: Object3D): string {
  const stated: unknown = userData.name ?? userData.originalName;
  return typeof stated === 'string' ? stated : name;
}

const lacksGroups = ({ material, geometry }: Mesh): boolean => Array.isArray(material) && geometry.groups.length === 0;

/** FBXLoader makes no groups when all of a mesh's triangles have one of its several materials. That is usually the first. */
const lostItsGroup = (mesh: Mesh): boolean => lacksGroups(mesh) && 'originalName' in mesh.userData;

function surfacesOf(mesh: Mesh): Surface[] {
  const { index, attributes, groups, drawRange } = mesh.geometry;
  const end = Math.min((index ?? attributes.position)?.count ?? 0, drawRange.start + drawRange.count);
  const isGrouped = Array.isArray(mesh.material) && !lostItsGroup(mesh);
  const ranges = isGrouped ? groups : [{ start: 0, count: end, materialIndex: 0 }];
  const materials = [mesh.material].flat();
  return ranges.flatMap((range) => {
    const { materialIndex = 0 } = range;
    const material = materials[materialIndex];
    const start = Math.max(range.start, drawRange.start);
    const count = 3 * Math.floor((Math.min(range.start + range.count, end) - start) / 3);
    // three-vrm draws its outline as a second group over the same triangles.
    const isOutline = material && 'isOutline' in material && material.isOutline;
    return material && !isOutline && count > 0 ? { mesh, material, materialIndex, start, count } : [];
  });
}

/** What there is to shade among `nodes`. Instances would mislead the search for a body, so only scenery has them. */
export function findSurfaces(nodes: readonly Object3D[], warnings: string[], takesInstances = false): Surface[] {
  return (nodes as Mesh[]).flatMap((mesh) => {
    if (!mesh.isMesh) return [];
    if (lostItsGroup(mesh))
      warnings.push(
        `"${nameOf(mesh)}" is drawn with the first of its materials, because FBXLoader does not say which one it uses. If that is wrong, set the mesh's material to the right one`,
      );
    else if (lacksGroups(mesh))
      warnings.push(
        `"${nameOf(mesh)}" is not drawn, because it has a list of materials but its geometry has no groups. Give it one material, or add groups`,
      );
    const isBatched = 'isBatchedMesh' in mesh || 'instanceCount' in mesh.geometry;
    if (!isBatched && (takesInstances || !(mesh as InstancedMesh).isInstancedMesh)) return surfacesOf(mesh);
    const cause = isBatched
      ? 'batched meshes and instanced geometries are not shaded'
      : 'an instanced mesh is shaded only as scenery, or by cel.add';
    warnings.push(`"${nameOf(mesh)}" keeps its own material: ${cause}`);
    return [];
  });
}
