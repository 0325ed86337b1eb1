import { easings, type Keys } from './curves.ts';
import { childOf, type FbxRecord, finiteOr, numbersIn } from './record.ts';
import type { Scene } from './Scene.ts';

const flags = { hold: 0x2, cubic: 0x8, holdNext: 0x100, weightLeaving: 0x1000000, weightArriving: 0x2000000 };

export function ticksPerSecond({ root, version }: Scene): number {
  const stated = childOf(childOf(childOf(root, 'FBXHeaderExtension'), 'OtherFlags'), 'TCDefinition')?.values[0];
  return (stated === undefined ? version >= 8000 : stated !== 127 && version >= 7700) ? 141_120_000 : 46_186_158_000;
}

function createKeys(scene: Scene, ticks: ArrayLike<number>, values: ArrayLike<number>): Keys {
  const count = Math.min(ticks.length, values.length);
  // A key of one number costs about a quarter of a key of a bone.
  scene.spend('keyframes', count / 4);
  const rate = ticksPerSecond(scene);
  const [times, finite] = [new Float64Array(count), new Float32Array(count)];
  for (let key = 0; key < count; key++) {
    times[key] = Math.max(finiteOr(ticks[key], 0) / rate, key > 0 ? times[key - 1] : Number.NEGATIVE_INFINITY);
    finite[key] = finiteOr(values[key], 0);
  }
  const handles = new Float32Array(count * 4);
  return { times, values: finite, easings: new Uint8Array(count).fill(easings.linear), handles };
}

function shareOf(packed: number): number {
  return Math.min(finiteOr(packed, 3333) / 9999, 1);
}

/** An `AnimationCurve` of version 7, in which runs of keys share their attributes. */
export function readKeys(scene: Scene, curve: FbxRecord): Keys {
  const keys = createKeys(scene, numbersIn(curve, 'KeyTime'), numbersIn(curve, 'KeyValueFloat'));
  const [kinds, runs] = [numbersIn(curve, 'KeyAttrFlags'), numbersIn(curve, 'KeyAttrRefCount')];
  const stored = numbersIn(curve, 'KeyAttrDataFloat').subarray(0, keys.times.length * 4);
  // Text files write these floats' bits as integers, since two weights are packed into each third one.
  const asBits = stored instanceof Float64Array && scene.version >= 7200;
  const { buffer } = stored instanceof Float32Array ? stored.slice() : new (asBits ? Int32Array : Float32Array)(stored);
  const [slopes, weights] = [new Float32Array(buffer), new Uint16Array(buffer)];
  let key = 0;
  for (let run = 0; run < Math.min(runs.length, keys.times.length); run++) {
    const kind = kinds[run];
    const held = kind & flags.holdNext ? easings.next : easings.hold;
    const handles = [
      finiteOr(slopes[run * 4], 0),
      finiteOr(slopes[run * 4 + 1], 0),
      kind & flags.weightLeaving ? shareOf(weights[run * 8 + 4]) : 1 / 3,
      kind & flags.weightArriving ? shareOf(weights[run * 8 + 5]) : 1 / 3,
    ];
    for (const end = Math.min(key + runs[run], keys.times.length); key < end; key++) {
      keys.easings[key] = kind & flags.hold ? held : kind & flags.cubic ? easings.cubic : easings.linear;
      if (kind & flags.cubic) keys.handles.set(handles, key * 4);
    }
  }
  return keys;
}

/** A `Channel` of version 6: one list of each key's time, value, a capital for its easing, and that easing's details. */
export function readOldKeys(scene: Scene, channel: FbxRecord): Keys {
  const list = childOf(channel, 'Key')?.values ?? [];
  const marks = [...list.keys()].filter((at) => list[at] === 'U' || list[at] === 'L' || list[at] === 'C');
  const column = (offset: number): number[] => marks.map((at) => finiteOr(list[at + offset], 0));
  const fallback = childOf(channel, 'Default')?.values[0];
  if (marks.length === 0 && typeof fallback === 'number') return createKeys(scene, [0], [fallback]);
  const keys = createKeys(scene, column(-2), column(-1));
  for (const [key, at] of marks.entries()) {
    const [easing, detail, leaving, arriving, weighted, first, second] = list.slice(at, at + 7);
    if (easing === 'C') keys.easings[key] = detail === 'n' ? easings.next : easings.hold;
    if (easing !== 'U' || (detail !== 's' && detail !== 'b')) continue;
    const weights = [
      weighted === 'a' || weighted === 'r' ? first : 1 / 3,
      weighted === 'a' ? second : weighted === 'l' ? first : 1 / 3,
    ];
    keys.easings[key] = easings.cubic;
    keys.handles.set(
      [leaving, arriving, ...weights].map((value) => finiteOr(value, 0)),
      key * 4,
    );
  }
  return keys;
}
