import { quat } from 'gl-matrix';

export interface Keys {
  times: Float32Array;
  values: Float32Array;
}

/**
 * The fewest keys, or nearly, from which linear interpolation gives every sample to within `tolerance`: each span is
 * split at its worst sample until none is too far off. Values of four components are rotations.
 */
export function reduceKeys({ times, values }: Keys, tolerance: number): Keys {
  const size = values.length / times.length;
  const between = [0, 0, 0, 0];
  const kept = new Set([0, times.length - 1]);
  const spans = [[0, times.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const [from, to] = span.map((key) => values.subarray(key * size, (key + 1) * size));
    let [worst, largest] = [-1, tolerance];
    for (let key = first + 1; key < last; key++) {
      const share = (times[key] - times[first]) / (times[last] - times[first]);
      if (size === 4) quat.slerp(between, from, to, share);
      else for (let axis = 0; axis < size; axis++) between[axis] = from[axis] + (to[axis] - from[axis]) * share;
      let [error, opposite] = [0, 0];
      for (let axis = 0; axis < size; axis++) {
        error = Math.max(error, Math.abs(between[axis] - values[key * size + axis]));
        opposite = Math.max(opposite, Math.abs(between[axis] + values[key * size + axis]));
      }
      if (size === 4) error = Math.min(error, opposite);
      if (error > largest) [worst, largest] = [key, error];
    }
    if (worst < 0) continue;
    // A dance repeats itself, so its worst sample is often near one end, and splitting only there would take n² steps.
    const split = last - first > 256 ? (first + last) >> 1 : worst;
    kept.add(split);
    spans.push([first, split], [split, last]);
  }
  const keys = [...kept].sort((a, b) => a - b);
  return {
    times: Float32Array.from(keys, (key) => times[key]),
    values: new Float32Array(keys.length * size).map(
      (_, at) => values[keys[Math.floor(at / size)] * size + (at % size)],
    ),
  };
}
