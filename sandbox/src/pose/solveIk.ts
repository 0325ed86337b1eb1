import { mat4, quat, vec3 } from 'gl-matrix';
import type { Bone } from '../character/rig.ts';
import type { BoneTree } from './boneTree.ts';
import { clamp, hingeAxis, type Limits, limitRotation, unitAxes } from './jointLimits.ts';

/** Files ask for thousands, which would stall a frame and change nothing. */
const maxIterations = 256;

const goal = vec3.create();
const point = vec3.create();
const toGoal = vec3.create();
const toEffector = vec3.create();
const toPivot = vec3.create();
const normal = vec3.create();
const turn = quat.create();
const parentFromWorld = mat4.create();

/** Cyclic coordinate descent, as in MMD: each link in turn swings the effector toward the goal bone. */
export function solveIk(tree: BoneTree, goalBone: number, ik: NonNullable<Bone['ik']>): void {
  const { effector, links } = ik;
  mat4.getTranslation(goal, tree.world(goalBone));
  let lastMiss = Number.POSITIVE_INFINITY;
  for (let iteration = 0; iteration < Math.min(ik.iterations, maxIterations); iteration++) {
    const miss = vec3.distance(goal, mat4.getTranslation(point, tree.world(effector)));
    if (miss < 1e-6 || Math.abs(lastMiss - miss) < 1e-7) return;
    lastMiss = miss;
    for (let index = 0; index < links.length; index++) {
      const { bone, limits } = links[index];
      if (bone === effector || !mat4.invert(parentFromWorld, tree.world(tree.skeleton.bones[bone].parent))) continue;
      offsetFrom(toGoal, tree, bone, goal);
      offsetFrom(toEffector, tree, bone, mat4.getTranslation(point, tree.world(effector)));
      const rotation = tree.rotations[bone];
      const axis = limits ? hingeAxis(limits) : -1;
      const maxStep = ik.maxStep * (index + 1);
      if (limits && axis >= 0) {
        vec3.transformQuat(toEffector, toEffector, quat.conjugate(turn, rotation));
        const current = 2 * Math.atan(rotation[axis] / (rotation[3] || 1e-9));
        const pivot = index === 0 && links.length === 2 && !links[1].limits ? links[1].bone : -1;
        if (pivot >= 0) offsetFrom(toPivot, tree, bone, mat4.getTranslation(point, tree.world(pivot)));
        const angle = pivot >= 0 ? angleForReach(axis, limits, current) : angleToward(axis, limits, current, maxStep);
        quat.setAxisAngle(rotation, unitAxes[axis], clamp(angle, limits.min[axis], limits.max[axis]));
      } else {
        swing(rotation, maxStep);
        if (limits) limitRotation(rotation, limits);
      }
      tree.moved(bone);
    }
  }
}

/** From a bone to a point in the world, in the frame of the bone's parent. */
function offsetFrom(out: vec3, tree: BoneTree, bone: number, worldPoint: vec3): void {
  vec3.subtract(out, vec3.transformMat4(out, worldPoint, parentFromWorld), tree.translations[bone]);
}

function swing(rotation: quat, maxStep: number): void {
  const sine = vec3.length(vec3.cross(normal, toEffector, toGoal));
  if (!(sine > 1e-12)) return;
  const angle = Math.min(Math.atan2(sine, vec3.dot(toEffector, toGoal)), maxStep);
  quat.setAxisAngle(turn, vec3.scale(normal, normal, 1 / sine), angle);
  quat.normalize(rotation, quat.multiply(rotation, turn, rotation));
}

/** The hinge's angle that points the effector at the goal. */
function angleToward(axis: number, { min, max }: Limits, current: number, maxStep: number): number {
  const sine = vec3.cross(normal, toEffector, toGoal)[axis];
  const wanted = Math.atan2(sine, vec3.dot(toEffector, toGoal) - toEffector[axis] * toGoal[axis]);
  // A straight limb that wants to bend the forbidden way would lock, so it starts the other way.
  const locked = Math.abs(current) < 0.02 && (wanted < min[axis] || wanted > max[axis]);
  const mirrored = locked && -wanted > min[axis] && -wanted < max[axis];
  return current + clamp((mirrored ? -wanted : wanted) - current, -maxStep, maxStep);
}

/**
 * The knee's angle that makes the leg as long as the goal is far from the hip. Descent alone creeps toward this
 * when the leg is nearly straight, and the feet slide.
 */
function angleForReach(axis: number, limits: Limits, current: number): number {
  const along = toPivot[axis] * toEffector[axis];
  const cosine = vec3.dot(toPivot, toEffector) - along;
  const sine = vec3.cross(normal, toEffector, toPivot)[axis];
  const amplitude = Math.sqrt(cosine * cosine + sine * sine);
  if (!(amplitude > 1e-12)) return current;
  const sides = vec3.squaredLength(toPivot) + vec3.squaredLength(toEffector) - vec3.squaredDistance(toPivot, toGoal);
  const folded = Math.atan2(sine, cosine);
  const opening = Math.acos(clamp((sides / 2 - along) / amplitude, -1, 1));
  const first = wrapAngle(folded + opening);
  const second = wrapAngle(folded - opening);
  return bendCost(first, axis, limits, current) <= bendCost(second, axis, limits, current) ? first : second;
}

function bendCost(angle: number, axis: number, { min, max }: Limits, current: number): number {
  return 1000 * Math.abs(angle - clamp(angle, min[axis], max[axis])) + Math.abs(angle - current);
}

function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}
