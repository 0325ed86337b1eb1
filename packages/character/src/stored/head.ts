import { mat4 } from 'gl-matrix';
import { BoneTree } from '../boneTree.ts';
import type { Character, Mesh } from '../data/character.ts';
import type { Head } from '../data/prepared.ts';
import { headMapper } from './mappers.ts';
import type { PreparedRecord } from './record.ts';
import type { Corners } from './shape.ts';

// Each host numbers joints and renames bones in its own way, so the head's is known by a triangle that follows it.

type HeadRecord = NonNullable<PreparedRecord['head']>;

/** The joint with the most weight on a triangle, and by how much it leads. */
export function leaderOf(
  { joints, weights }: Mesh,
  corners: Corners,
  triangle: number,
): { joint: number; lead: number } {
  const loads = new Map<number, number>();
  for (const vertex of corners.subarray(triangle * 3, triangle * 3 + 3))
    for (let at = vertex * 4; at < vertex * 4 + 4; at++)
      loads.set(joints[at], (loads.get(joints[at]) ?? 0) + weights[at]);
  const [first, second] = [...loads].sort((a, b) => b[1] - a[1]);
  return { joint: first[0], lead: first[1] - (second?.[1] ?? 0) };
}

export function describeStoredHead(head: Head, { mesh, skeleton }: Character, primitives: Corners[]): HeadRecord {
  const { bone } = skeleton.joints[head.joint];
  const isBelow = (other: number): boolean => other >= 0 && (other === bone || isBelow(skeleton.bones[other].parent));
  const ranks = skeleton.joints.map((joint, index) => (index === head.joint ? 2 : Number(isBelow(joint.bone))));
  let [best, follower] = [-1, { primitive: 0, triangle: 0 }];
  for (const [primitive, corners] of primitives.entries()) {
    for (let triangle = 0; triangle < corners.length / 3 && best < 22; triangle++) {
      if (ranks[mesh.joints[corners[triangle * 3] * 4]] * 10 + 3 < best) continue;
      const { joint, lead } = leaderOf(mesh, corners, triangle);
      const score = lead > 0.01 ? ranks[joint] * 10 + lead : 0;
      if (score > best) [best, follower] = [score, { primitive, triangle }];
    }
  }
  return { fields: headMapper.store(head), bone: skeleton.bones[bone].name, follower, direct: best >= 20 };
}

/** Where the head's bone carries no vertices of its own, it has no joint yet. */
export type FoundHead = Omit<Head, 'joint'> & ({ joint: number } | { bone: number });

export function findStoredHead(record: HeadRecord, { mesh, skeleton }: Character, primitives: Corners[]): FoundHead {
  const fields = headMapper.read(record.fields) as Omit<Head, 'joint'>;
  const { joint } = leaderOf(mesh, primitives[record.follower.primitive], record.follower.triangle);
  const letters = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '');
  const bone = record.direct ? -1 : skeleton.bones.findIndex(({ name }) => letters(name) === letters(record.bone));
  return bone < 0 ? { ...fields, joint } : { ...fields, bone };
}

/** Adds a joint to the placed character if the head needs one. */
export function attachHead(head: FoundHead, { skeleton }: Character): Head {
  if ('joint' in head) return head;
  const { bone, ...fields } = head;
  let joint = skeleton.joints.findIndex((other) => other.bone === bone);
  if (joint < 0) {
    const inverseBind = mat4.invert([], new BoneTree(skeleton).world(bone)) ?? mat4.create();
    joint = skeleton.joints.push({ bone, inverseBind: Float32Array.from(inverseBind) }) - 1;
  }
  return { ...fields, joint };
}
