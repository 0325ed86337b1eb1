import type { Gltf } from '@celkit/gltf-io';
import { smoothNormals } from '../smoothNormals.ts';
import { sphericalNormals, sphericalTangents } from '../spherical.ts';
import type { Vec3 } from '../vector.ts';
import type { Settings } from './options.ts';
import { Placement, readScene, type Scene } from './placement.ts';
import { describeMesh } from './select.ts';
import type { VertexSet } from './vertexSet.ts';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

function placementOf({ placements }: Scene, { mesh }: VertexSet): Placement {
  return placements[mesh][0] ?? new Placement(IDENTITY);
}

/**
 * Half way from the head bone up to the top of what is baked. The middle of the bounds is only a fallback: it lies
 * too far forward in a face, and too low in long hair.
 */
function findCenter(scene: Scene, sets: VertexSet[]): Vec3 {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (const set of sets) {
    const positions = placementOf(scene, set).pointsToScene(set.positions());
    for (const vertex of set.triangles) {
      for (let axis = 0; axis < 3; axis++) {
        min[axis] = Math.min(min[axis], positions[3 * vertex + axis]);
        max[axis] = Math.max(max[axis], positions[3 * vertex + axis]);
      }
    }
  }
  const { head } = scene;
  if (head && head[1] < max[1]) return [head[0], (head[1] + max[1]) / 2, head[2]];
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}

/** Each set with the sphere's normals or tangents in object space. The sphere is round in the scene. */
export function sphereSets(
  gltf: Gltf,
  sets: VertexSet[],
  { bake, center: given, radii, blend }: Settings,
  warnings: Set<string>,
): { center: number[]; baked: [VertexSet, Float32Array][] } {
  const scene = readScene(gltf);
  const center = given ? [...given] : findCenter(scene, sets);
  const baked = sets.map((set): [VertexSet, Float32Array] => {
    if (scene.placements[set.mesh].length > 1) {
      warnings.add(`${describeMesh(gltf.json, set.mesh)} is shown more than once; the sphere fits its first node`);
    }
    const placement = placementOf(scene, set);
    const positions = placement.pointsToScene(set.positions());
    if (bake === 'spherical-tangents') {
      return [set, placement.tangentsToObject(sphericalTangents({ positions }, { center, radii }))];
    }
    const own = set.floats('NORMAL') ?? smoothNormals({ positions: set.positions(), indices: set.triangles });
    const normals = sphericalNormals({ positions, normals: placement.normalsToScene(own) }, { center, radii, blend });
    return [set, placement.normalsToObject(normals)];
  });
  return { center, baked };
}
