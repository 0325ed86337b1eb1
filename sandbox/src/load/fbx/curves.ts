import { join } from '../arrays.ts';
import type { Budget } from '../Budget.ts';

/** How a key leads to the next. `next` jumps to the next value at once. */
export const easings = { hold: 0, next: 1, linear: 2, cubic: 3 };

export interface Keys {
  /** Seconds from the start of the clip, in order. */
  times: Float64Array;
  values: ArrayLike<number>;
  easings: Uint8Array;
  /** Four a key: the slopes that leave it and that reach the next, then their handles' shares of the span. */
  handles: Float32Array;
}

/** A number over the time of one clip. */
export interface Signal {
  /** Straight lines between these times follow it closely. Empty if it never changes. */
  times: Float64Array;
  at(time: number): number;
}

const never = new Float64Array(0);
const samplesPerSecond = 60;
/** Keys this close are baked frames, and need nothing between them. */
const bakedSpan = 1 / 23;
const maxSamplesPerSpan = 1024;
const instant = 1e-4;

export class Constant implements Signal {
  readonly times = never;
  private readonly value: number;

  constructor(value: number) {
    this.value = value;
  }

  at(): number {
    return this.value;
  }
}

/** Evaluating is quickest for times that rise. */
export class Curve implements Signal {
  readonly times: Float64Array;
  private readonly keys: Keys;
  private key = 0;

  constructor(keys: Keys, duration: number, budget: Budget) {
    this.keys = keys;
    this.times = sampleTimes(keys, duration, budget);
  }

  at(time: number): number {
    const { times, values } = this.keys;
    let key = times[this.key] > time ? 0 : this.key;
    while (key < times.length - 1 && times[key + 1] <= time) key++;
    this.key = key;
    return key === times.length - 1 || time <= times[key] ? values[key] : between(this.keys, key, time);
  }
}

function addIfLater(times: number[], time: number): void {
  if (time > (times.at(-1) ?? -instant / 2)) times.push(Math.max(time, 0));
}

function sampleTimes(keys: Keys, duration: number, budget: Budget): Float64Array {
  const { times, values, handles } = keys;
  const wanted: number[] = [];
  for (let key = 0; key < times.length - 1; key++) {
    const [start, end, easing] = [Math.max(times[key], 0), Math.min(times[key + 1], duration), keys.easings[key]];
    const bulges = easing === easings.cubic && (handles[key * 4] !== 0 || handles[key * 4 + 1] !== 0);
    if (end < start || (values[key] === values[key + 1] && !bulges)) continue;
    addIfLater(wanted, start);
    if (easing === easings.hold) addIfLater(wanted, end - instant);
    else if (easing === easings.next) addIfLater(wanted, Math.min(start + instant, end));
    else if (end - start > bakedSpan) {
      // Even a straight line needs these: an angle that changes evenly is no even turn, and may go all the way round.
      const rate = Math.min(samplesPerSecond, maxSamplesPerSpan / (end - start));
      const count = budget.spend('keyframes', Math.floor((end - start) * rate));
      for (let step = 0; step < count; step++)
        addIfLater(wanted, Math.min((Math.ceil(start * rate) + step) / rate, end));
    }
    addIfLater(wanted, end);
  }
  return wanted.length > 0 ? new Float64Array(wanted) : never;
}

function between(keys: Keys, key: number, time: number): number {
  const { times, values, handles } = keys;
  const [from, to, easing] = [values[key], values[key + 1], keys.easings[key]];
  if (easing === easings.hold) return from;
  if (easing === easings.next) return to;
  const span = times[key + 1] - times[key];
  let t = (time - times[key]) / span;
  if (easing === easings.linear) return from + (to - from) * t;
  const [leaving, arriving] = [handles[key * 4 + 2], handles[key * 4 + 3]];
  if (Math.abs(leaving - 1 / 3) + Math.abs(arriving - 1 / 3) > 1e-3) {
    const share = t;
    t = 0.5;
    for (let step = 0.25; step > 1e-6; step /= 2) t += bezier(0, leaving, 1 - arriving, 1, t) < share ? step : -step;
  }
  return bezier(from, from + handles[key * 4] * leaving * span, to - handles[key * 4 + 1] * arriving * span, to, t);
}

function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
}

/** Every time that any of the signals needs, once each. Without any, the start. */
export function sharedTimes(signals: Signal[], budget: Budget): Float64Array {
  const lists: Float64Array[] = [];
  for (const { times } of signals) {
    const last = lists.at(-1);
    if (times.length > 0 && !(last?.length === times.length && last.every((time, i) => time === times[i]))) {
      lists.push(times);
    }
  }
  let times = lists[0] ?? Float64Array.of(0);
  if (lists.length > 1) {
    const sorted = join(Float64Array, lists).sort();
    times = sorted.filter((time, i) => i === 0 || time - sorted[i - 1] > instant / 10);
  }
  budget.spend('keyframes', times.length);
  return times;
}
