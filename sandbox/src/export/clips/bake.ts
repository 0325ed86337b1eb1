import type { Character, Clip, PreparedCharacter, Track } from '@celkit/character';
import { vec4 } from 'gl-matrix';
import { createPoser } from '../../pose/index.ts';
import { sampleTrack } from '../../pose/sampleTrack.ts';
import { reduceKeys } from './reduce.ts';

/** Twice MMD's rate, so that an easing keeps its curve between frames. A long motion gets fewer. */
const samplesPerSecond = 60;
const mostSamples = 36_000;
/** In metres; in a quaternion's components, which is about 0.02°; and as a factor. */
const tolerances = { translation: 1e-4, rotation: 2e-4, scale: 1e-4, weight: 1e-3 };

function sampleTimes({ duration }: Clip): Float32Array {
  const steps = Math.min(Math.round(duration * samplesPerSecond), mostSamples) || Number(duration > 0);
  return new Float32Array(steps + 1).map((_, step) => (duration * step) / (steps || 1));
}

function isBoneTrack({ property }: Track): boolean {
  return property !== 'weight' && property !== 'ikEnabled';
}

function rises({ times }: Track): boolean {
  return times.every((time, key) => (key > 0 ? time > times[key - 1] : time >= 0));
}

/** Whether glTF's channels give the same poses as they are. */
function bonesNeedBaking({ skeleton, morphs }: Character, tracks: Track[]): boolean {
  const isSolved = skeleton.bones.some(({ ik, inherit }) => ik || inherit) || morphs.some(({ bones }) => bones);
  const isOdd = (track: Track): boolean =>
    track.interpolation === 'bezier' || !rises(track) || (track.interpolation === 'cubic' && track.times.length < 2);
  return isSolved || tracks.filter(isBoneTrack).some(isOdd);
}

/** Poses the bones as the sandbox does, and keys each one that leaves its rest pose. */
function bakeBones(character: Character, clip: Clip): Track[] {
  const { skeleton } = character;
  const morphs = character.morphs.map(({ name, defaultWeight, bones, group }) => ({
    name,
    defaultWeight,
    bones,
    group,
  }));
  const bare: Character = { ...character, morphs, skeleton: { ...skeleton, joints: [], spherical: undefined } };
  const poser = createPoser({ character: bare } as PreparedCharacter);
  const { translations, rotations, scales } = poser.bones;
  const channels = skeleton.bones.flatMap((bone, target) =>
    (['translation', 'rotation', 'scale'] as const).map((property) => {
      const current = { translation: translations, rotation: rotations, scale: scales }[property][target];
      return {
        property,
        target,
        current,
        rest: Float32Array.from(bone[property]),
        values: undefined as Float32Array | undefined,
      };
    }),
  );
  const times = sampleTimes(clip);
  for (const [sample, time] of times.entries()) {
    poser.update(clip, time);
    for (const channel of channels) {
      const { current, rest } = channel;
      const size = rest.length;
      if (!channel.values) {
        let moved = false;
        for (let axis = 0; axis < size; axis++) moved ||= Math.abs(current[axis] - rest[axis]) > 1e-6;
        if (!moved) continue;
        channel.values = new Float32Array(times.length * size).map((_, at) => rest[at % size]);
      }
      const { values } = channel;
      // Extreme values overflow in the solver. Engines also blend rotations the short way only if their signs agree.
      const before = sample > 0 ? values.subarray((sample - 1) * size, sample * size) : rest;
      const sign = size === 4 && vec4.dot(before, current) < 0 ? -1 : 1;
      const value = Number.isFinite(current[0] + current[1] + current[2]) ? current : before;
      for (let axis = 0; axis < size; axis++) values[sample * size + axis] = sign * value[axis];
    }
  }
  const unit = Math.hypot(...skeleton.root.subarray(0, 3));
  return channels.flatMap(({ property, target, values }): Track[] => {
    const tolerance = tolerances[property] / (property === 'translation' ? unit : 1);
    return values ? [{ property, target, interpolation: 'linear', ...reduceKeys({ times, values }, tolerance) }] : [];
  });
}

function linearWeights(track: Track, clip: Clip): Track {
  if (track.interpolation === 'linear' && rises(track)) return track;
  const times = sampleTimes(clip);
  const value = new Float32Array(1);
  const values = times.map((time) => {
    sampleTrack(value, track, time);
    return value[0];
  });
  return { ...track, interpolation: 'linear', ...reduceKeys({ times, values }, tolerances.weight) };
}

/**
 * Tracks that glTF has a form for: one a channel, with IK, inherited motion, bone morphs and easings solved, and
 * linear weights. `exact` says that they are the clip's own.
 */
export function bakeClip(character: Character, clip: Clip): { tracks: Track[]; exact: boolean } {
  const { skeleton, morphs } = character;
  const playable = clip.tracks.filter(
    ({ times, property, target }) =>
      times.length > 0 && target < (property === 'weight' ? morphs : skeleton.bones).length,
  );
  const own = [...new Map(playable.map((track) => [`${track.property} ${track.target}`, track])).values()];
  const bones = bonesNeedBaking(character, own) ? bakeBones(character, clip) : own.filter(isBoneTrack);
  const weights = own.filter(({ property }) => property === 'weight').map((track) => linearWeights(track, clip));
  const tracks = [...bones, ...weights];
  return { tracks, exact: tracks.length === own.length && tracks.every((track) => own.includes(track)) };
}
