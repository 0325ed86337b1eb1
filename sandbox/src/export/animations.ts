import type { Character, Morph, Track } from '@celkit/character';
import { appendAccessor, type Gltf, type GltfAnimation } from '@celkit/gltf-io';

const INTERPOLATIONS = { step: 'STEP', linear: 'LINEAR', cubic: 'CUBICSPLINE', bezier: 'LINEAR' } as const;
const TYPES = { translation: 'VEC3', rotation: 'VEC4', scale: 'VEC3', weights: 'SCALAR' } as const;

type Keys = Pick<Track, 'times' | 'values' | 'interpolation'>;

/** Exact at a track's keys, and straight or held between them. */
function weightAt({ times, values, interpolation }: Track, time: number): number {
  const keyed = (key: number): number => (interpolation === 'cubic' ? values[key * 3 + 1] : values[key]);
  const next = times.findIndex((keyTime) => keyTime > time);
  if (next <= 0) return keyed(next < 0 ? times.length - 1 : 0);
  const share = interpolation === 'step' ? 0 : (time - times[next - 1]) / (times[next] - times[next - 1]);
  return keyed(next - 1) + (keyed(next) - keyed(next - 1)) * share;
}

/** glTF keys all of a mesh's weights together, so each is sampled wherever any has a key. */
function mergeWeights(tracks: (Track | undefined)[], shapes: Morph[]): Keys {
  const times = Float32Array.from(new Set(tracks.flatMap((track) => [...(track?.times ?? [])]))).sort();
  const values = [...times].flatMap((time) =>
    tracks.map((track, index) => (track ? weightAt(track, time) : shapes[index].defaultWeight)),
  );
  const isStepped = tracks.every((track) => !track || track.interpolation === 'step');
  return { times, values: Float32Array.from(values), interpolation: isStepped ? 'step' : 'linear' };
}

export function writeAnimations(gltf: Gltf, { clips, morphs }: Character, shapes: Morph[], meshNode: number): void {
  for (const clip of clips) {
    const animation: Required<Pick<GltfAnimation, 'channels' | 'samplers'>> = { channels: [], samplers: [] };
    const addChannel = (node: number, path: keyof typeof TYPES, { times, values, interpolation }: Keys): void => {
      animation.channels.push({ sampler: animation.samplers.length, target: { node, path } });
      animation.samplers.push({
        input: appendAccessor(gltf, times, 'SCALAR', { bounds: true }),
        output: appendAccessor(gltf, values, TYPES[path]),
        interpolation: INTERPOLATIONS[interpolation],
      });
    };
    const tracks = clip.tracks.filter(({ times }) => times.length > 0);
    for (const track of tracks) {
      if (track.property !== 'weight' && track.property !== 'ikEnabled')
        addChannel(track.target, track.property, track);
    }
    const weights = shapes.map((shape) =>
      tracks.find(({ property, target }) => property === 'weight' && morphs[target] === shape),
    );
    if (weights.some(Boolean)) addChannel(meshNode, 'weights', mergeWeights(weights, shapes));
    if (animation.channels.length === 0) continue;
    gltf.json.animations ??= [];
    gltf.json.animations.push({ name: clip.name, ...animation });
  }
}
