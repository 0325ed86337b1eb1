import type { Clip, Track } from '@celkit/character';
import { quat } from 'gl-matrix';
import { steps } from './modelling/curves.ts';
import { bell, turn, type Vec3 } from './modelling/vector.ts';
import { type BoneName, boneIndex } from './skeleton.ts';

const duration = 6;

/** A wave that repeats `cycles` times in the loop, `lag` radians late. */
const wave = (time: number, cycles: number, lag = 0): number => Math.sin((turn * cycles * time) / duration - lag);
const twitch = (time: number, at: number): number => bell(time, at, 0.09) + 0.6 * bell(time, at + 0.28, 0.09);
/** She waves as the loop comes round, and rests in its middle. */
const greeting = (time: number): number => (0.5 + 0.5 * Math.cos((turn * time) / duration)) ** 2;

/** Degrees about X, Y and Z at a time. What hangs loose lags behind what carries it. */
const motions: Partial<Record<BoneName, (time: number) => Vec3>> = {
  spine: (time) => [0, 1.5 * wave(time, 1), -2 + 1.2 * wave(time, 1)],
  chest: (time) => [-1 + 1.2 * wave(time, 2), 0, -1 + 0.6 * wave(time, 1, 0.4)],
  neck: (time) => [-0.6 * wave(time, 2, 0.5), 0, 3],
  head: (time) => [1 + wave(time, 2, 1), 3 * wave(time, 1), 5 + 2 * wave(time, 1, 0.8)],
  leftUpperArm: (time) => [0, 0, 2 + 1.6 * wave(time, 2, 0.6)],
  leftHand: (time) => [0, 0, 4 * wave(time, 2, 1.3)],
  rightLowerArm: (time) => [0, 0, 3 + 7 * greeting(time) * wave(time, 7)],
  rightHand: (time) => [0, 0, 12 * greeting(time) * wave(time, 7, 0.7)],
  leftEar: (time) => [8 * twitch(time, 3.4), 0, 2 * wave(time, 2, 1) - 12 * twitch(time, 3.4)],
  rightEar: (time) => [0, 0, -2 * wave(time, 2, 1.4) + 8 * twitch(time, 1.2)],
  cowlick: (time) => [4 * wave(time, 2, 2), 0, 8 * wave(time, 3, 1)],
  leftHair: (time) => [2 * wave(time, 2, 1.8), 0, -1 + 3 * wave(time, 1, 2)],
  rightHair: (time) => [2 * wave(time, 2, 2.3), 0, -3 + 3 * wave(time, 1, 2.3)],
  hem: (time) => [0.8 * wave(time, 2, 1.5), 2.5 * wave(time, 1, 1.2), 1.2 * wave(time, 1, 1.5)],
  tail: (time) => [2 * wave(time, 2, 1), 9 * wave(time, 2), 0],
  tailTip: (time) => [0, 7 * wave(time, 2, 1.1), 7 * wave(time, 2, 1.5)],
};

export function createIdle(blinkMorph: number): Clip {
  const times = Float32Array.from(steps(duration * 20, (t) => t * duration));
  const tracks = Object.entries(motions).map(([bone, motion]): Track => {
    const values = new Float32Array(times.length * 4);
    for (const [key, time] of times.entries()) quat.fromEuler(values.subarray(key * 4, key * 4 + 4), ...motion(time));
    return { property: 'rotation', target: boneIndex(bone as BoneName), times, values, interpolation: 'linear' };
  });
  const blinks = [1.9, 4.7].flatMap((start) => [start, start + 0.08, start + 0.12, start + 0.26]);
  tracks.push({
    property: 'weight',
    target: blinkMorph,
    times: Float32Array.of(0, ...blinks, duration),
    values: Float32Array.of(0, 0, 1, 1, 0, 0, 1, 1, 0, 0),
    interpolation: 'linear',
  });
  return { name: 'idle', duration, tracks };
}
