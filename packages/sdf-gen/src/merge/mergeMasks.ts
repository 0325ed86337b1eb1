import { squaredEdgeDistance } from '../distance/edgeDistance.ts';
import { traceOutline } from '../distance/outline.ts';
import { forEachRun, type Runs, subtract } from '../distance/runs.ts';
import { checkMask, type Mask, type ThresholdMap, thresholdAt } from '../images.ts';
import { nest } from './nest.ts';
import { type Step, scheduleByAngle, scheduleEvenly, type TracedMask } from './schedule.ts';

export interface MergeOptions {
  /** The light's angle from the front for each mask, in degrees and in the masks' order. */
  angles?: readonly number[];
  /** Without `angles`: spread the masks evenly in `angle` (the default), or in stored `value` from 0 to 1. */
  spacing?: 'angle' | 'value';
  /** Called as each mask is finished. */
  onProgress?: (done: number, total: number) => void;
}

export interface MergedMap extends ThresholdMap {
  /** The angle at which each mask shows, in the masks' order. */
  angles: number[];
  warnings: string[];
}

/**
 * Merges shadow masks (white is lit) into a threshold map that shows each mask at its angle and moves smoothly
 * between them. No mask is kept once it has been read, so a generator can supply any number. `name` is for messages.
 */
export function mergeMasks(masks: Iterable<Mask & { name?: string }>, options: MergeOptions = {}): MergedMap {
  const traced: TracedMask[] = [];
  for (const mask of masks) traced.push(traceMask(mask, mask.name ?? `mask ${traced.length + 1}`, traced[0]));
  return mergeTraced(traced, options);
}

export function traceMask(mask: Mask, name: string, first: TracedMask | undefined): TracedMask {
  checkMask(mask, name);
  const { width, height } = first?.outline.inside ?? mask;
  if (mask.width !== width || mask.height !== height) {
    throw new RangeError(`${name}: is ${mask.width}×${mask.height}, but ${first?.name} is ${width}×${height}`);
  }
  return { name, outline: traceOutline(mask) };
}

export function mergeTraced(masks: TracedMask[], { angles, spacing = 'angle', onProgress }: MergeOptions): MergedMap {
  if (masks.length === 0) throw new RangeError('there are no masks to merge');
  if (spacing !== 'angle' && spacing !== 'value') throw new RangeError(`spacing is angle or value, not ${spacing}`);
  if (angles && spacing === 'value') throw new RangeError('give either angles or spacing by value, not both');
  const warnings: string[] = [];
  const steps = nest(angles ? scheduleByAngle(masks, angles) : scheduleEvenly(masks, spacing, warnings), warnings);
  const { width, height } = steps[0].outline.inside;

  // A texel lies in one band between two masks and needs only those two distances, so two fields serve all masks.
  const data = new Float32Array(width * height);
  const toInner = new Float32Array(width * height);
  let before: Runs | undefined;
  for (const [i, step] of steps.entries()) {
    const after = steps[i + 1] && subtract(step.outline.inside, steps[i + 1].outline.inside);
    squaredEdgeDistance(step.outline, [
      ...(before ? [{ texels: before, squares: toInner }] : []),
      ...(after ? [{ texels: after, squares: data }] : []),
    ]);
    if (before) blendBand(before, steps[i - 1], step, spacing, data, toInner);
    before = after;
    onProgress?.(i + 1, steps.length);
  }
  forEachRun(steps[steps.length - 1].outline.inside, (start, end) => data.fill(1, start, end));
  const inInputOrder = steps.toSorted((a, b) => a.index - b.index);
  return { data, width, height, angles: inInputOrder.map((step) => step.angle), warnings };
}

/** Interpolating a table of this many cosines is accurate to a twentieth of a 16-bit step. */
const CURVE_STEPS = 1024;

/** Turns the band's squared distances, those to the outer edge being in `data`, into thresholds there. */
function blendBand(
  band: Runs,
  outer: Step,
  inner: Step,
  spacing: 'angle' | 'value',
  data: Float32Array,
  toInner: Float32Array,
): void {
  const outerHasEdge = outer.outline.x.length > 0;
  const innerHasEdge = inner.outline.x.length > 0;
  if (outerHasEdge && !innerHasEdge) imagineEdge(band, data, toInner);
  else if (innerHasEdge && !outerHasEdge) imagineEdge(band, toInner, data);
  else if (!outerHasEdge)
    for (const field of [data, toInner]) forEachRun(band, (start, end) => field.fill(1, start, end));

  const curve = new Float64Array(CURVE_STEPS + 2);
  for (let i = 0; i < curve.length; i++) {
    const mix = i / CURVE_STEPS;
    curve[i] =
      spacing === 'value'
        ? thresholdAt(outer.angle) * (1 - mix) + thresholdAt(inner.angle) * mix
        : thresholdAt(outer.angle * (1 - mix) + inner.angle * mix);
  }
  forEachRun(band, (start, end) => blendRun(start, end, curve, data, toInner));
}

function blendRun(start: number, end: number, curve: Float64Array, data: Float32Array, toInner: Float32Array): void {
  for (let i = start; i < end; i++) {
    const toOuter = Math.sqrt(data[i]);
    // The small term keeps a texel that lies on both edges finite.
    const place = (CURVE_STEPS * toOuter) / (toOuter + Math.sqrt(toInner[i]) + 1e-9);
    const below = place | 0;
    data[i] = curve[below] + (curve[below + 1] - curve[below]) * (place - below);
  }
}

/** A blank mask has no edge, so it is given one just past the band's farthest texel: the shadow keeps moving. */
function imagineEdge(band: Runs, known: Float32Array, missing: Float32Array): void {
  let farthest = 0;
  forEachRun(band, (start, end) => {
    for (let i = start; i < end; i++) farthest = Math.max(farthest, known[i]);
  });
  const reach = Math.sqrt(farthest) + 0.5;
  forEachRun(band, (start, end) => {
    for (let i = start; i < end; i++) missing[i] = (reach - Math.sqrt(known[i])) ** 2;
  });
}
