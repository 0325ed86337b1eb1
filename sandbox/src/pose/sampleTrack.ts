import type { Track } from '@celkit/character';
import { quat } from 'gl-matrix';
import { slerp } from './slerp.ts';

const widths = { translation: 3, rotation: 4, scale: 3, weight: 1, ikEnabled: 1 } as const;
const from = new Float32Array(4);
const to = new Float32Array(4);
const share = new Float64Array(1);

/** Writes a track's value into `out`. The first and last keys hold before and after the track. */
export function sampleTrack(out: Float32Array, track: Track, time: number): void {
  const { times, values, interpolation, property } = track;
  const width = widths[property];
  const key = lastKeyAtOrBefore(times, time);
  const cubic = interpolation === 'cubic';
  const stride = cubic ? 3 * width : width;
  const first = key * stride + (cubic ? width : 0);
  const second = first + stride;
  if (interpolation === 'step' || key === times.length - 1 || !(time > times[key])) {
    for (let part = 0; part < width; part++) out[part] = values[first + part];
    if (property === 'rotation') quat.normalize(out, out);
    return;
  }

  const span = times[key + 1] - times[key];
  const t = (time - times[key]) / span;
  const easings = interpolation === 'bezier' ? track.easings : undefined;
  if (cubic) {
    const blend = t * t * (3 - 2 * t);
    for (let part = 0; part < width; part++) {
      const leaving = values[first + width + part] * t * (1 - t) * (1 - t);
      const arriving = values[second - width + part] * t * t * (t - 1);
      out[part] = values[first + part] * (1 - blend) + values[second + part] * blend + span * (leaving + arriving);
    }
  } else if (property === 'rotation') {
    for (let part = 0; part < 4; part++) {
      from[part] = values[first + part];
      to[part] = values[second + part];
    }
    share[0] = t;
    if (easings) easeShare(easings, key + 1);
    slerp(out, from, to, share);
  } else {
    for (let part = 0; part < width; part++) {
      const curve = property === 'translation' ? (key + 1) * 3 + part : key + 1;
      share[0] = t;
      if (easings) easeShare(easings, curve);
      out[part] = values[first + part] + (values[second + part] - values[first + part]) * share[0];
    }
  }
  if (property === 'rotation') quat.normalize(out, out);
}

function lastKeyAtOrBefore(times: Float32Array, time: number): number {
  let low = 0;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Passes `share` through a Bézier curve from (0, 0) to (1, 1). Bisection, as Newton's method fails on steep curves. */
function easeShare(easings: Float32Array, curve: number): void {
  const x1 = easings[curve * 4];
  const y1 = easings[curve * 4 + 1];
  const x2 = easings[curve * 4 + 2];
  const y2 = easings[curve * 4 + 3];
  if (x1 === y1 && x2 === y2) return;
  let t = 0.5;
  for (let step = 0.25; step > 1e-6; step /= 2) t += bezier(x1, x2, t) < share[0] ? step : -step;
  share[0] = bezier(y1, y2, t);
}

function bezier(first: number, second: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
}
