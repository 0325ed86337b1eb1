import type { Object3D } from 'three';

/**
 * A VRM's bones by humanoid name. three-vrm leaves only its normalised rig in the scene, where each bone is named
 * after the model's and has its children in the specification's order: the middle, the left, the right.
 */
export function findHumanoid(nodes: readonly Object3D[]): Record<string, Object3D> {
  const hips = nodes.find(({ name }) => name === 'VRMHumanoidRig')?.children[0];
  if (hips?.children.length !== 3) return {};
  const endOfChain = (from: Object3D): Object3D => (from.children.length === 1 ? endOfChain(from.children[0]) : from);
  const [spine, leftUpperLeg, rightUpperLeg] = hips.children;
  const chest = endOfChain(spine);
  const head = endOfChain(chest.children[0] ?? chest);
  const [leftEye, rightEye] = head.children;
  const [leftLowerLeg, rightLowerLeg] = [leftUpperLeg.children[0], rightUpperLeg.children[0]];
  const normalised = { hips, spine, head, leftEye, rightEye, leftUpperLeg, rightUpperLeg, leftLowerLeg, rightLowerLeg };
  return Object.fromEntries(
    Object.entries(normalised).flatMap(([role, twin]) => {
      const bone = nodes.find(({ name }) => `Normalized_${name}` === twin?.name);
      return bone ? [[role, bone]] : [];
    }),
  );
}
