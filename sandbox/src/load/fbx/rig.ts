import type { Bone, Skeleton, Track, Vec3, Vec4 } from '@celkit/character';
import { product } from '@celkit/character';
import { mat4 } from 'gl-matrix';
import { checkLimit } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { limits } from '../limits.ts';
import { type Motion, sampleNodes } from './motion.ts';
import { type FbxNode, rootTransform } from './nodes.ts';
import type { Scene } from './Scene.ts';
import type { Take } from './takes.ts';

export interface Rig {
  /** Every node is a bone, at its own index. It has no joints yet. */
  skeleton: Skeleton;
  /** For each node, at rest. */
  worlds: mat4[];
  /** For each take. */
  tracks: Track[][];
}

type Channel = Pick<Track, 'target' | 'values'> & { property: 'translation' | 'rotation' | 'scale' };

export function buildRig(scene: Scene, nodes: FbxNode[], takes: Take[]): Rig {
  const rest = sampleNodes(scene, nodes);
  const played = takes.map((take) => sampleNodes(scene, nodes, { take, rest }));
  const bones = nodes.map(({ name, parent }, index) => createBone(name || `Node ${index}`, parent));
  const tracks = takes.map((): Track[] => []);
  const root = rootTransform(scene);
  const worlds: mat4[] = [];
  for (const [index, { parent }] of nodes.entries()) {
    const own = played.map((motions) => motions[index]);
    // An even scale commutes with the rotation. An uneven one needs a bone of its own in between.
    const needsHelper = [...new Set([rest[index], ...own])].some(({ unscale }) => unscale && !isEven(unscale));
    const helper = needsHelper ? bones.push(createBone('Scale compensation', parent)) - 1 : undefined;
    bones[index].parent = helper ?? parent;
    const atRest = channelsOf(rest[index], index, helper);
    for (const { target, property, values } of atRest) bones[target][property] = [...values] as Vec3 & Vec4;
    const above = worlds[parent] ?? root;
    worlds.push(
      product(helper === undefined ? above : product(above, matrixOf(bones[helper])), matrixOf(bones[index])),
    );
    for (const [take, motion] of own.entries()) {
      if (motion === rest[index]) continue;
      scene.spend('tracks', 3);
      const times = Float32Array.from(motion.times);
      for (const [at, channel] of channelsOf(motion, index, helper).entries()) {
        if (differs(channel.values, atRest[at].values))
          tracks[take].push({ ...channel, times, interpolation: 'linear' });
      }
    }
  }
  checkLimit(bones.length, limits.bones, 'nodes');
  return { skeleton: { root: Float32Array.from(root), bones, joints: [], humanoid: {} }, worlds, tracks };
}

function createBone(name: string, parent: number): Bone {
  return { name, parent, translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
}

function matrixOf({ rotation, translation, scale }: Bone): mat4 {
  return mat4.fromRotationTranslationScale([], rotation, translation, scale);
}

function isEven(scales: Float32Array): boolean {
  return scales.every((value, at) => Math.abs(value / scales[at - (at % 3)] - 1) < 1e-4);
}

function differs(values: Float32Array, rest: Float32Array): boolean {
  return values.some((value, at) => value !== rest[at % rest.length]);
}

function channelsOf({ translation, unscale, rotation, scale }: Motion, bone: number, helper?: number): Channel[] {
  const folded = unscale && helper === undefined ? scale.map((value, at) => value * unscale[at]) : scale;
  const channels: Channel[] = [
    { target: helper ?? bone, property: 'translation', values: translation },
    { target: bone, property: 'rotation', values: rotation },
    { target: bone, property: 'scale', values: folded },
  ];
  if (unscale && helper !== undefined) channels.push({ target: helper, property: 'scale', values: unscale });
  for (const { values } of channels) zeroNonFinite(values);
  return channels;
}
