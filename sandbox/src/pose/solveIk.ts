import type { Bone, BoneTree } from '@celkit/character';
import { mat4, quat, vec3 } from 'gl-matrix';
import { hingeAxis, type Limits, limitedTurn, limitRotation } from './jointLimits.ts';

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
/** In radians: a hinge's angle, at its axis, and the most that the link may turn. As arguments they would be boxed. */
const hinge = new Float64Array(3);
const maxStep = new Float64Array(1);

/** Cyclic coordinate descent, as in MMD: each link in turn swings the effector toward the goal bone. */
export function solveIk(tree: BoneTree, goalBone: number, ik: NonNullable<Bone['ik']>): void {
  const { effector, links } = ik;
  mat4.getTranslation(goal, tree.world(goalBone));
  let lastMiss = Number.MAX_VALUE;
  for (let iteration = 0; iteration < Math.min(ik.iterations, maxIterations); iteration++) {
    vec3.subtract(point, goal, mat4.getTranslation(point, tree.world(effector)));
    const miss = Math.sqrt(point[0] ** 2 + point[1] ** 2 + point[2] ** 2);
    if (miss < 1e-6 || Math.abs(lastMiss - miss) < 1e-7) return;
    lastMiss = miss;
    for (let index = 0; index < links.length; index++) {
      const { bone, limits } = links[index];
      if (bone === effector || !mat4.invert(parentFromWorld, tree.world(tree.skeleton.bones[bone].parent))) continue;
      offsetFrom(toGoal, tree, bone, goal);
      offsetFrom(toEffector, tree, bone, mat4.getTranslation(point, tree.world(effector)));
      const rotation = tree.rotations[bone];
      const axis = limits ? hingeAxis(limits) : -1;
      maxStep[0] = ik.maxStep * (index + 1);
      if (limits && axis >= 0) {
        vec3.transformQuat(toEffector, toEffector, quat.conjugate(turn, rotation));
        hinge[axis] = 2 * Math.atan(rotation[axis] / (rotation[3] || 1e-9));
        const pivot = index === 0 && links.length === 2 && !links[1].limits ? links[1].bone : -1;
        if (pivot >= 0) {
          offsetFrom(toPivot, tree, bone, mat4.getTranslation(point, tree.world(pivot)));
          hingeForReach(axis, limits);
        } else hingeToward(axis, limits);
        limitedTurn(rotation, axis, hinge, limits);
      } else {
        swing(rotation);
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

function swing(rotation: quat): void {
  vec3.cross(normal, toEffector, toGoal);
  const sine = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
  if (!(sine > 1e-12)) return;
  const cosine = toEffector[0] * toGoal[0] + toEffector[1] * toGoal[1] + toEffector[2] * toGoal[2];
  const half = Math.min(Math.atan2(sine, cosine), maxStep[0]) / 2;
  for (let axis = 0; axis < 3; axis++) turn[axis] = (normal[axis] / sine) * Math.sin(half);
  turn[3] = Math.cos(half);
  quat.normalize(rotation, quat.multiply(rotation, turn, rotation));
}

/** Turns the hinge to point the effector at the goal. */
function hingeToward(axis: number, { min, max }: Limits): void {
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const sine = toEffector[u] * toGoal[v] - toEffector[v] * toGoal[u];
  const wanted = Math.atan2(sine, toEffector[u] * toGoal[u] + toEffector[v] * toGoal[v]);
  // A straight limb that wants to bend the forbidden way would lock, so it starts the other way.
  const locked = Math.abs(hinge[axis]) < 0.02 && (wanted < min[axis] || wanted > max[axis]);
  const mirrored = locked && -wanted > min[axis] && -wanted < max[axis];
  hinge[axis] += Math.min(Math.max((mirrored ? -wanted : wanted) - hinge[axis], -maxStep[0]), maxStep[0]);
}

/**
 * Bends the knee until the leg is as long as the goal is far from the hip. Descent alone creeps toward this
 * when the leg is nearly straight, and the feet slide.
 */
function hingeForReach(axis: number, { min, max }: Limits): void {
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const cosine = toEffector[u] * toPivot[u] + toEffector[v] * toPivot[v];
  const sine = toEffector[u] * toPivot[v] - toEffector[v] * toPivot[u];
  const amplitude = Math.sqrt(cosine * cosine + sine * sine);
  if (!(amplitude > 1e-12)) return;
  let sides = 0;
  for (let at = 0; at < 3; at++) sides += toPivot[at] ** 2 + toEffector[at] ** 2 - (toPivot[at] - toGoal[at]) ** 2;
  const opening = Math.acos(Math.min(Math.max((sides / 2 - toPivot[axis] * toEffector[axis]) / amplitude, -1), 1));
  const current = hinge[axis];
  let leastCost = Number.MAX_VALUE;
  // Of the two bends that reach, the one within the limits wins, and then the nearer.
  for (let side = 1; side >= -1; side -= 2) {
    let angle = Math.atan2(sine, cosine) + side * opening;
    angle -= 2 * Math.PI * Math.round(angle / (2 * Math.PI));
    const cost = 1000 * Math.max(min[axis] - angle, angle - max[axis], 0) + Math.abs(angle - current);
    if (cost < leastCost) hinge[axis] = angle;
    leastCost = Math.min(leastCost, cost);
  }
}
