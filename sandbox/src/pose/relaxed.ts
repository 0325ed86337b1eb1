import { BoneTree, type Clip, type PreparedCharacter, type Track } from '@celkit/character';
import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import { clearAngle, type Reach, type Sample, sampleBody } from './relaxedClearance.ts';
import { type Arm, descendants, findArms } from './relaxedRig.ts';

const degree = Math.PI / 180;
const easeAngle = 13 * degree;
const gap = 2 * degree;
const elbowBend = 15 * degree;
const knuckleBend = 15 * degree;
/** The collar bone's share of the arm's drop, which keeps the shoulder round. */
const clavicleShare = 0.1;
const drapeShare = 0.8;
const forward: vec3 = [0, 0, 1];

/** A one-key clip that stands a humanoid in a T-pose or an A-pose at ease. Nothing for any other model. */
export function relaxedClip(prepared: PreparedCharacter): Clip | undefined {
  const { skeleton } = prepared.character;
  const children = skeleton.bones.map((): number[] => []);
  for (const [bone, { parent }] of skeleton.bones.entries()) children[parent]?.push(bone);
  const candidates = findArms(skeleton, children);
  if (candidates.length < 2) return undefined;

  const tree = new BoneTree(skeleton);
  const samples = sampleBody(prepared, tree);
  // Control rigs repeat the arms with bones that carry nothing.
  const arms = candidates.flatMap((arm) => {
    const bones = new Set(descendants(children, arm.upper));
    const own = samples.filter(({ bone }) => bones.has(bone));
    const reach = reachOf(tree, arm);
    return reach && own.length > 0 ? { arm, bones, own, reach } : [];
  });
  const pair = [1, -1].flatMap((side) => arms.find(({ reach }) => reach.side === side) ?? []);
  if (pair.length < 2 || Math.abs(pair[0].reach.angle - pair[1].reach.angle) > 15 * degree) return undefined;

  const drapes = pair.map(({ arm, reach }) => findDrapes(tree, children, samples, arm, reach));
  const moving = new Set([
    ...pair.flatMap(({ bones }) => [...bones]),
    ...drapes.flat().flatMap((bone) => descendants(children, bone)),
  ]);
  const others = samples.filter(({ bone }) => !moving.has(bone));
  const tracks = pair.flatMap(({ arm, own, reach }, index) => {
    const drop = Math.max(reach.angle - Math.max(clearAngle(reach, own, others) + gap, easeAngle), 0);
    const draped = drapes[index].map((bone) => turn(tree, bone, [0, 0, -reach.side], drapeShare * drop));
    return [...easeArm(tree, children, arm, reach, drop), ...draped];
  });
  // The legs stay as they were modelled, which a solver would not quite leave them.
  for (const [bone, { ik }] of skeleton.bones.entries()) if (ik) tracks.push(oneKey('ikEnabled', bone, [0]));
  return { name: 'relaxed', duration: 0, tracks };
}

function placeOf(tree: BoneTree, bone: number): vec3 {
  return mat4.getTranslation([0, 0, 0], tree.world(bone));
}

function between(tree: BoneTree, from: number, to: number): vec3 {
  return vec3.subtract([0, 0, 0], placeOf(tree, to), placeOf(tree, from));
}

/** Nothing unless the arm is straight and held out to the side. */
function reachOf(tree: BoneTree, { upper, lower, hand }: Arm): Reach | undefined {
  const [x, y, z] = between(tree, upper, hand);
  const angle = Math.atan2(Math.abs(x), -y);
  const length = Math.hypot(x, y, z);
  const isStraight = vec3.angle(between(tree, upper, lower), between(tree, lower, hand)) < 40 * degree;
  const isOut = angle > 22 * degree && angle < 110 * degree && Math.abs(z) < 0.45 * length;
  return isStraight && isOut ? { shoulder: placeOf(tree, upper), side: Math.sign(x), angle, length } : undefined;
}

/** Bones beside the upper arm's that hold a cape or a shoulder guard out along it. Physics would let those fall. */
function findDrapes(tree: BoneTree, children: number[][], samples: Sample[], arm: Arm, reach: Reach): number[] {
  const along = vec3.normalize([0, 0, 0], between(tree, arm.upper, arm.hand));
  const drapes: number[] = [];
  const pending = [...children.keys()].filter((bone) => tree.skeleton.bones[bone].parent < 0);
  let tried = 0;
  for (const bone of pending) {
    if (bone === arm.upper) continue;
    if (vec3.length(between(tree, arm.upper, bone)) < 0.15 * reach.length && tried++ < 16) {
      const bones = new Set(descendants(children, bone));
      const carried = samples.filter((sample) => bones.has(sample.bone));
      const offset = vec3.negate([0, 0, 0], reach.shoulder);
      for (const { point } of carried) vec3.scaleAndAdd(offset, offset, point, 1 / carried.length);
      const liesAlong = vec3.dot(offset, along) > Math.max(0.7 * vec3.length(offset), 0.1 * reach.length);
      if (carried.length > 0 && liesAlong && !bones.has(arm.upper)) {
        drapes.push(bone);
        continue;
      }
    }
    for (const child of children[bone]) pending.push(child);
  }
  return drapes;
}

function easeArm(tree: BoneTree, children: number[][], arm: Arm, reach: Reach, drop: number): Track[] {
  const { clavicle, upper, lower, hand, knuckles } = arm;
  const inward: vec3 = [0, 0, -reach.side];
  const share = clavicle === undefined ? 0 : clavicleShare;
  const bent = vec3.angle(between(tree, upper, lower), between(tree, lower, hand));
  const elbowAxis = vec3.cross([0, 0, 0], between(tree, lower, hand), forward);
  const tracks = [
    turn(tree, upper, inward, drop * (1 - share)),
    turn(tree, lower, elbowAxis, Math.max(elbowBend - bent, 0)),
  ];
  if (clavicle !== undefined) tracks.push(turn(tree, clavicle, inward, drop * share));

  // Fingers that are spread from front to back belong to a palm that faces down. The little one curls most.
  const depths = knuckles.map((bone) => placeOf(tree, bone)[2]);
  const front = depths.reduce((most, depth) => Math.max(most, depth), Number.NEGATIVE_INFINITY);
  const spread = depths.reduce((most, depth) => Math.max(most, front - depth), 1e-6);
  for (const [index, bone] of knuckles.entries())
    tracks.push(turn(tree, bone, inward, knuckleBend * (0.7 + (0.7 * (front - depths[index])) / spread)));

  // A long sleeve on bones of its own keeps hanging down.
  for (let bone = tree.skeleton.bones[hand].parent; ; bone = tree.skeleton.bones[bone].parent) {
    for (const child of children[bone]) {
      const chain = descendants(children, child);
      const hang = between(tree, child, chain[chain.length - 1]);
      const hangs = -hang[1] > Math.max(0.9 * vec3.length(hang), 0.25 * reach.length);
      if (hangs && !chain.includes(hand)) tracks.push(turn(tree, child, inward, -0.8 * drop));
    }
    if (bone === upper) return tracks;
  }
}

/** Turns a bone about an axis that is given in the world, at rest. */
function turn(tree: BoneTree, bone: number, axis: vec3, angle: number): Track {
  const { parent, rotation } = tree.skeleton.bones[bone];
  const worldFromParent = mat3.fromMat4([], tree.world(parent));
  const local = vec3.transformMat3([0, 0, 0], axis, mat3.invert([], worldFromParent) ?? worldFromParent);
  const handedness = Math.sign(mat3.determinant(worldFromParent));
  const turning = quat.setAxisAngle([0, 0, 0, 1], vec3.normalize(local, local), angle * handedness);
  return oneKey('rotation', bone, quat.multiply(turning, turning, rotation));
}

function oneKey(property: Track['property'], target: number, values: ArrayLike<number>): Track {
  return { property, target, times: Float32Array.of(0), values: Float32Array.from(values), interpolation: 'step' };
}
