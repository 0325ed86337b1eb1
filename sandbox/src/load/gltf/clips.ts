import type { Clip, Track } from '@celkit/character';
import { itemAt } from '@celkit/gltf-io';
import { checkIndex, fail, quote } from '../errors.ts';
import { zeroNonFinite } from '../finish.ts';
import { isGiven, type Json, objectAt, objectsIn, oneOf, textOf } from './json.ts';
import type { Source } from './Source.ts';

const outputs = {
  translation: { type: 'VEC3', size: 3 },
  rotation: { type: 'VEC4', size: 4 },
  scale: { type: 'VEC3', size: 3 },
} as const;

export function readClips(source: Source, morphsByNode: Map<number, number[]>): Clip[] {
  const clips = (source.json.animations ?? []).map((animation, index): Clip => {
    const name = textOf(animation.name) ?? `Animation ${index + 1}`;
    const samplers = objectsIn(animation.samplers);
    const tracks = objectsIn(animation.channels).flatMap((channel) => {
      const read = (): Track[] => {
        const sampler = itemAt(samplers, channel.sampler, 'animation sampler');
        return readChannel(source, objectAt(channel.target), sampler, morphsByNode);
      };
      return source.forgiving(`A track of animation ${quote(name)}`, read) ?? [];
    });
    return { name, duration: tracks.reduce((end, { times }) => Math.max(end, times[times.length - 1]), 0), tracks };
  });
  return clips.filter(({ tracks }) => tracks.length > 0);
}

function readChannel(source: Source, target: Json, sampler: Json, morphsByNode: Map<number, number[]>): Track[] {
  const path = oneOf(target.path, ['translation', 'rotation', 'scale', 'weights']);
  if (!path || !isGiven(target.node)) return [];
  const node = checkIndex(target.node, source.json.nodes?.length ?? 0, 'it moves node');
  const morphs = morphsByNode.get(node) ?? [];
  if (path === 'weights' && morphs.length === 0) return [];
  source.spend('keyframes', Math.max(source.countOf(sampler.input), source.countOf(sampler.output)));
  source.spend('tracks', path === 'weights' ? morphs.length : 1);
  const times = source.floats(sampler.input as number, 'SCALAR');
  if (times.length === 0) return [];
  if (!times.every((time, key) => Number.isFinite(time) && (key === 0 || time >= times[key - 1]))) {
    fail('its key times are out of order');
  }
  const interpolation =
    sampler.interpolation === 'CUBICSPLINE' ? 'cubic' : sampler.interpolation === 'STEP' ? 'step' : 'linear';
  const { type, size } = path === 'weights' ? ({ type: 'SCALAR', size: morphs.length } as const) : outputs[path];
  const values = zeroNonFinite(source.floats(sampler.output as number, type));
  const count = times.length * (interpolation === 'cubic' ? 3 : 1);
  if (values.length !== count * size) fail(`it has ${values.length} values where its keys need ${count * size}`);
  if (path !== 'weights') return [{ property: path, target: node, times, values, interpolation }];
  return morphs.map((morph, slot) => ({
    property: 'weight',
    target: morph,
    times,
    values: new Float32Array(count).map((_, key) => values[key * size + slot]),
    interpolation,
  }));
}
