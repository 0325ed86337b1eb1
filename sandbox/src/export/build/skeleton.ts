import type { Character } from '@celkit/character';
import { appendAccessor, type Gltf, type GltfNode } from '@celkit/gltf-io';
import { mat4, quat } from 'gl-matrix';

/** Writes the scene and its skin, with each bone at its own index among the nodes. */
export function writeSkeleton(gltf: Gltf, { skeleton }: Character): void {
  const nodes = skeleton.bones.map(({ name, translation, rotation, scale }): GltfNode => {
    return { name, translation, rotation: [...quat.normalize([], rotation)], scale };
  });
  const adopt = (parent: number, child: number): number => {
    nodes[parent].children ??= [];
    nodes[parent].children.push(child);
    return child;
  };
  const isIdentity = mat4.exactEquals(skeleton.root, mat4.create());
  const root = nodes.push({ name: 'root', matrix: isIdentity ? undefined : [...skeleton.root] }) - 1;
  for (const [index, { parent }] of skeleton.bones.entries()) adopt(parent < 0 ? root : parent, index);

  // A skin may list a node only once, so a bone's further joints hang from it.
  const listed = new Set<number>();
  const joints = skeleton.joints.map(({ bone }) => {
    if (listed.has(bone)) return adopt(bone, nodes.push({}) - 1);
    listed.add(bone);
    return bone;
  });
  const inverseBinds = Float32Array.from(
    skeleton.joints.flatMap(({ inverseBind }) => [...inverseBind.subarray(0, 15), 1]),
  );
  gltf.json.skins = [{ joints, inverseBindMatrices: appendAccessor(gltf, inverseBinds, 'MAT4') }];
  Object.assign(gltf.json, { nodes, scene: 0, scenes: [{ nodes: [root] }] });
}
