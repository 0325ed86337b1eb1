import { type Gltf, type GltfJson, itemAt, multiplyMatrices, readFloats, readNodeTree } from '@celkit/gltf-io';
import { addScaled, cross, dot, mapVectors, scale, unit, type Vec3, vectorAt } from '../vector.ts';

/** Where a mesh stands in the scene at rest, as the images of its axes and origin. */
export class Placement {
  private readonly axes: Vec3[];
  private readonly origin: Vec3;
  /** The inverse's rows, up to a positive factor. */
  private readonly duals: Vec3[];
  readonly determinant: number;

  constructor(matrix: number[]) {
    const [x, y, z, origin] = [0, 1, 2, 3].map((column) => vectorAt(matrix, column, 4));
    this.axes = [x, y, z];
    this.origin = origin;
    this.determinant = dot(x, cross(y, z));
    this.duals = [cross(y, z), cross(z, x), cross(x, y)].map((dual) => scale(dual, Math.sign(this.determinant)));
  }

  pointsToScene(points: Float32Array): Float32Array {
    return combine(points, this.axes, this.origin);
  }

  normalsToScene(normals: Float32Array): Float32Array {
    return combine(normals, this.duals, [0, 0, 0]);
  }

  normalsToObject(normals: Float32Array): Float32Array {
    return project(normals, this.axes);
  }

  tangentsToObject(tangents: Float32Array): Float32Array {
    return project(tangents, this.duals);
  }
}

function combine(vectors: Float32Array, [x, y, z]: Vec3[], offset: Vec3): Float32Array {
  return mapVectors(vectors.length / 3, (index) => {
    const v = vectorAt(vectors, index);
    return addScaled(addScaled(addScaled(offset, x, v[0]), y, v[1]), z, v[2]);
  });
}

function project(vectors: Float32Array, [x, y, z]: Vec3[]): Float32Array {
  return mapVectors(vectors.length / 3, (index) => {
    const v = vectorAt(vectors, index);
    return unit([dot(v, x), dot(v, y), dot(v, z)]) ?? v;
  });
}

interface VrmExtensions {
  VRMC_vrm?: { humanoid?: { humanBones?: { head?: { node?: number } } } };
  VRM?: { humanoid?: { humanBones?: { bone?: string; node?: number }[] } };
}

function findHead(json: GltfJson): number {
  const { VRMC_vrm, VRM } = (json.extensions ?? {}) as VrmExtensions;
  const oldBones = VRM?.humanoid?.humanBones;
  const declared =
    VRMC_vrm?.humanoid?.humanBones?.head?.node ??
    (Array.isArray(oldBones) ? oldBones.find((bone) => bone?.bone === 'head')?.node : undefined);
  const isHeadBone = ({ name = '', mesh }: { name?: string; mesh?: number }): boolean =>
    mesh === undefined && /(^|[\s:_.|-]|mixamorig)head$|^頭$/i.test(name);
  return declared ?? json.nodes?.findIndex(isHeadBone) ?? -1;
}

export interface Scene {
  /** For each mesh, one placement for each node that shows it, leaving out any that flatten it. */
  placements: Placement[][];
  /** The head bone's position, where there is one. */
  head?: Vec3;
}

export function readScene(gltf: Gltf): Scene {
  const { json } = gltf;
  const { worldMatrices } = readNodeTree(json);
  const head = findHead(json);

  // A skinned mesh ignores its node. At rest its joints agree, so one speaks for all.
  function skinMatrix(index: number): number[] {
    const { joints, inverseBindMatrices } = itemAt(json.skins, index, 'skin');
    if (!Array.isArray(joints)) throw new Error(`skin ${index} has no joints`);
    const slot = Math.max(joints.indexOf(head), 0);
    const joint = itemAt(worldMatrices, joints[slot], 'node');
    if (inverseBindMatrices === undefined) return joint;
    return multiplyMatrices(joint, readFloats(gltf, inverseBindMatrices, 'MAT4').subarray(16 * slot));
  }

  const placements = (json.meshes ?? []).map((): Placement[] => []);
  for (const [index, { mesh, skin }] of (json.nodes ?? []).entries()) {
    if (mesh === undefined) continue;
    const placement = new Placement(skin === undefined ? worldMatrices[index] : skinMatrix(skin));
    if (Math.abs(placement.determinant) > 0) placements[mesh]?.push(placement);
  }
  return { placements, head: worldMatrices[head] && vectorAt(worldMatrices[head], 3, 4) };
}
