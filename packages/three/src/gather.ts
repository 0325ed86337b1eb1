import type { Mesh, Object3D } from 'three';
import { type Joining, Member } from './Member.ts';
import type { ShadedModel } from './ShadedModel.ts';
import { bind } from './scene/bind.ts';
import { isAnchor, readMeshTag, tagOf } from './scene/tags.ts';
import { type Reading, Source } from './shared/Source.ts';
import { unlessAborted } from './steps.ts';

/** The user's own objects. */
export function listNodes(object: Object3D): Object3D[] {
  return isAnchor(object) ? [] : [object, ...object.children.flatMap(listNodes)];
}

export const listMeshes = (object: Object3D): Mesh[] => listNodes(object).filter((node) => 'isMesh' in node) as Mesh[];

/** Those of the meshes that are shaded, or are clones of shaded ones, need no reading. Each gets a member like its own. */
export function shareShaded(cel: ShadedModel, meshes: readonly Mesh[]): Map<Member, Joining> {
  const joining = new Map<Member, Joining>();
  for (const mesh of meshes) {
    const { member: donor, index = 0 } = readMeshTag(tagOf(mesh)) ?? {};
    if (!donor || bind(mesh)?.obstacle) continue;
    const own = joining.get(donor) ?? {
      member: new Member(cel, donor.source, Source.share(donor.sourceLease), donor.options),
      meshes: new Map(),
    };
    joining.set(donor, own);
    own.meshes.set(mesh, index);
  }
  return joining;
}

/** `nodes` are the root and all under it that are to be read. */
export async function readAnew(
  cel: ShadedModel,
  [root, nodes]: [Object3D, readonly Object3D[]],
  reading: Reading,
  options: Member['options'],
  signal?: AbortSignal,
): Promise<Joining> {
  const lease = Source.take(root, nodes, reading);
  try {
    const source = await unlessAborted(lease.ready, signal);
    const meshes = new Map(source.meshes.map(({ node }, index) => [nodes[node] as Mesh, index]));
    return { member: new Member(cel, source, lease, options), meshes };
  } catch (error) {
    lease.release();
    throw error;
  }
}
