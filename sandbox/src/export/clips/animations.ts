import type { Clip, StoredRig, Track } from '@celkit/character';
import { appendAccessor, type GltfAnimation } from '@celkit/gltf-io';
import { quat } from 'gl-matrix';
import { listIn, objectAt } from '../../load/gltf/json.ts';
import { sumOfValues } from '../../load/gltf/storedRig.ts';
import { sampleTrack } from '../../pose/sampleTrack.ts';
import type { Draft } from '../draft.ts';
import { append, appendSparse } from '../json.ts';
import { bakeClip } from './bake.ts';

const INTERPOLATIONS = { step: 'STEP', linear: 'LINEAR', cubic: 'CUBICSPLINE', bezier: 'LINEAR' } as const;
const TYPES = { translation: 'VEC3', rotation: 'VEC4', scale: 'VEC3', weights: 'SCALAR' } as const;

type Channel = Pick<Track, 'times' | 'values' | 'interpolation'> & { node: number; path: keyof typeof TYPES };

/** glTF keys all of a mesh's weights together, so each is sampled wherever any has a key. */
function weightChannel(node: number, tracks: (Track | undefined)[], defaults: number[]): Channel {
  const times = Float32Array.from(new Set(tracks.flatMap((track) => [...(track?.times ?? [])]))).sort();
  const values = new Float32Array(times.length * tracks.length);
  const value = new Float32Array(1);
  for (const [target, track] of tracks.entries()) {
    value[0] = defaults[target] ?? 0;
    for (let key = 0; key < times.length; key++) {
      if (track) sampleTrack(value, track, times[key]);
      values[key * tracks.length + target] = value[0];
    }
  }
  return { node, path: 'weights', times, values, interpolation: 'linear' };
}

function boneChannel({ property, target, times, values, interpolation }: Track): Channel {
  const channel = { node: target, path: property as Channel['path'], times, values, interpolation };
  if (property !== 'rotation' || interpolation === 'cubic') return channel;
  channel.values = values.slice();
  for (let at = 0; at < values.length; at += 4) {
    const rotation = channel.values.subarray(at, at + 4);
    if (quat.length(rotation) > 0) quat.normalize(rotation, rotation);
    else quat.identity(rotation);
  }
  return channel;
}

/** The clip's channels, and whether they say all that it does. */
function channelsOf(
  { gltf: { json }, slots, source, targets }: Draft,
  clip: Clip,
): { channels: Channel[]; exact: boolean } {
  const { tracks, exact } = bakeClip(source, clip);
  const names = targets ?? source.morphs.map(({ name }) => name);
  const weights = tracks.filter(({ property }) => property === 'weight');
  const unwritten = new Set(weights);
  const channels = tracks.filter(({ property }) => property !== 'weight').map(boneChannel);
  for (const node of new Set(slots.map((slot) => slot.node))) {
    const mesh = json.meshes?.[json.nodes?.[node].mesh as number];
    const own = listIn(objectAt(mesh, 'extras').targetNames ?? objectAt(mesh?.primitives[0], 'extras').targetNames);
    const driving = (mesh?.primitives[0].targets ?? []).map((_, at) =>
      weights.find(({ target }) => names[target] === own[at]),
    );
    if (driving.some(Boolean))
      channels.push(weightChannel(node, driving, json.nodes?.[node].weights ?? mesh?.weights ?? []));
    for (const track of driving) if (track) unwritten.delete(track);
  }
  // An animation has no length of its own, and needs a channel.
  if (!channels.some(({ times }) => times[times.length - 1] >= Math.fround(clip.duration))) {
    const isFree = (bone: number): boolean => !channels.some(({ node, path }) => node === bone && path === 'scale');
    const node = Math.max(
      source.skeleton.bones.findIndex((_, bone) => isFree(bone)),
      0,
    );
    const [times, values] = [Float32Array.of(clip.duration), Float32Array.from(source.skeleton.bones[node].scale)];
    if (isFree(node)) channels.push({ node, path: 'scale', times, values, interpolation: 'step' });
  }
  return { channels, exact: exact && unwritten.size === 0 };
}

/** Adds a clip to the file, and gives what the stored rig must know of it. */
export function writeAnimation(draft: Draft, clip: Clip): StoredRig['clips'][number] {
  const { gltf, source } = draft;
  const { channels, exact } = channelsOf(draft, clip);
  const animation: GltfAnimation = { name: clip.name, channels: [], samplers: [] };
  const inputs = new Map<string, number>();
  for (const { node, path, times, values, interpolation } of channels) {
    const bone = gltf.json.nodes?.[node];
    // A node that moves may not have a matrix.
    if (bone?.matrix) {
      const { translation, rotation, scale } = source.skeleton.bones[node];
      Object.assign(bone, { matrix: undefined, translation, rotation, scale });
    }
    const key = times.join();
    const input = inputs.get(key) ?? appendAccessor(gltf, times, 'SCALAR', { bounds: true });
    inputs.set(key, input);
    const set = path === 'weights' ? [...values.keys()].filter((at) => at === 0 || values[at] !== 0) : undefined;
    const output =
      set && set.length < values.length / 4
        ? appendSparse(
            gltf,
            'SCALAR',
            values.length,
            set,
            Float32Array.from(set, (at) => values[at]),
          )
        : appendAccessor(gltf, values, TYPES[path]);
    animation.channels.push({ sampler: animation.samplers.length, target: { node, path } });
    animation.samplers.push({ input, output, interpolation: INTERPOLATIONS[interpolation] });
  }
  append(gltf.json, 'animations', animation);
  return { sum: sumOfValues(channels), original: exact ? undefined : { ...clip, warnings: undefined } };
}
