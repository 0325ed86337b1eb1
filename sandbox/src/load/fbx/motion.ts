import type { Vec3 } from '@celkit/character';
import type { quat, vec3 } from 'gl-matrix';
import { Constant, Curve, easings, type Signal, sharedTimes } from './curves.ts';
import { type FbxNode, resolvePivots } from './nodes.ts';
import type { Scene } from './Scene.ts';
import type { Take } from './takes.ts';

/** A node's transform at some times. In its parent's space it is translation · unscale · rotation · scale. */
export interface Motion {
  times: Float64Array;
  translation: Float32Array;
  /** Takes the parent's scale away again, for a node that does not inherit it in the usual way. */
  unscale?: Float32Array;
  rotation: Float32Array;
  scale: Float32Array;
}

const properties = ['Lcl Translation', 'Lcl Rotation', 'Lcl Scaling'];

/** The motion of each node, at rest or in a take. A node that the take does not change keeps its `rest` entry. */
export function sampleNodes(scene: Scene, nodes: FbxNode[], playing?: { take: Take; rest: Motion[] }): Motion[] {
  const motions: Motion[] = [];
  /** For each node, the one whose scale it takes along its own axes, or -1. */
  const donors: number[] = [];
  const scales = new Map<number, Signal[]>();
  const scaleOf = (index: number): Signal[] => {
    if (!scales.has(index)) scales.set(index, scaleSignals(scene, motions[index]));
    return scales.get(index) ?? [];
  };
  const rescaled = (index: number): boolean =>
    index >= 0 &&
    motions[index] !== playing?.rest[index] &&
    motions[index].scale.some((value, at) => value !== playing?.rest[index].scale[at % 3]);
  const isRescaled: boolean[] = [];
  scene.spend('keyframes', nodes.length);
  for (const [index, node] of nodes.entries()) {
    const { object, parent, inheritance } = node;
    const donor = inheritance === 'usual' ? -1 : inheritance === 'ownAxes' ? parent : donors[parent];
    const undone = inheritance === 'usual' ? -1 : parent;
    donors.push(donor);
    if (playing && !playing.take.moves(object) && !isRescaled[donor] && !isRescaled[undone]) {
      motions.push(playing.rest[index]);
    } else {
      const own = properties.flatMap((property) =>
        object
          .vector(property, Number(property === 'Lcl Scaling'))
          .map((rest, axis) => playing?.take.signal(object, property, axis, rest) ?? new Constant(rest)),
      );
      motions.push(sample(scene, node, own, donor < 0 ? [] : scaleOf(donor), undone < 0 ? [] : scaleOf(undone)));
    }
    isRescaled.push(playing !== undefined && rescaled(index));
  }
  return motions;
}

function scaleSignals(scene: Scene, { times, scale }: Motion): Signal[] {
  return [0, 1, 2].map((axis) => {
    if (times.every((_, key) => scale[key * 3 + axis] === scale[axis])) return new Constant(scale[axis]);
    const values = times.map((_, key) => scale[key * 3 + axis]);
    const linear = new Uint8Array(times.length).fill(easings.linear);
    return new Curve({ times, values, easings: linear, handles: new Float32Array(0) }, times[times.length - 1], scene);
  });
}

function sample(scene: Scene, node: FbxNode, own: Signal[], donated: Signal[], undone: Signal[]): Motion {
  const times = sharedTimes([...own, ...donated, ...undone], scene);
  const floats = (size: number): Float32Array => new Float32Array(times.length * size);
  const motion: Motion = { times, translation: floats(3), rotation: floats(4), scale: floats(3) };
  if (undone.length > 0) motion.unscale = floats(3);
  const stated = properties.map((): Vec3 => [0, 0, 0]);
  const [translation, rotation]: [vec3, quat] = [[], []];
  for (let key = 0; key < times.length; key++) {
    const time = times[key];
    for (let i = 0; i < 9; i++) stated[Math.floor(i / 3)][i % 3] = own[i].at(time);
    resolvePivots(translation, rotation, node, stated);
    for (let i = 0; i < 4; i++) motion.rotation[key * 4 + i] = rotation[i];
    for (let axis = 0; axis < 3; axis++) {
      motion.translation[key * 3 + axis] = translation[axis];
      motion.scale[key * 3 + axis] = stated[2][axis] * (donated[axis]?.at(time) ?? 1);
      if (motion.unscale) motion.unscale[key * 3 + axis] = 1 / (undone[axis].at(time) || 1);
    }
  }
  return motion;
}
