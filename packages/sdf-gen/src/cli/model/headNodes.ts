import type { GltfJson, NodeTree } from '@celkit/gltf-io';

interface VrmExtensions {
  VRMC_vrm?: { humanoid?: { humanBones?: { head?: { node?: number } } } };
  VRM?: { humanoid?: { humanBones?: ({ bone?: string; node?: number } | null)[] } };
}

/** "Head", "mixamorig:Head", "J_Bip_C_Head", "Bip01 Head", but not "HeadTop_End" or "Forehead". */
const HEAD_NAME = /(^|[^a-z])head$|^頭$/i;

/** The head bone and all that it carries. Empty if the model names none. */
export function headNodes(json: GltfJson, tree: NodeTree): Set<number> {
  const { VRMC_vrm, VRM } = (json.extensions ?? {}) as VrmExtensions;
  const oldBones = VRM?.humanoid?.humanBones;
  const joints = new Set(json.skins?.flatMap((skin) => skin.joints));
  const head =
    VRMC_vrm?.humanoid?.humanBones?.head?.node ??
    (Array.isArray(oldBones) ? oldBones.find((entry) => entry?.bone === 'head')?.node : undefined) ??
    tree.order.find((node) => joints.has(node) && HEAD_NAME.test(json.nodes?.[node].name ?? ''));
  const nodes = new Set<number>();
  for (const node of tree.order) if (node === head || nodes.has(tree.parents[node])) nodes.add(node);
  return nodes;
}

/** VRM 0.x faces away from glTF's front. */
export function facesBackwards(json: GltfJson): boolean {
  return json.extensions?.VRM !== undefined && json.extensions.VRMC_vrm === undefined;
}
