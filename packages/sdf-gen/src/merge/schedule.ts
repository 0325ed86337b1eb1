import type { Outline } from '../distance/outline.ts';
import { area } from '../distance/runs.ts';
import { angleAt, checkAngles } from '../images.ts';

export interface TracedMask {
  name: string;
  outline: Outline;
}

export interface Step extends TracedMask {
  /** Position in the input. */
  index: number;
  litTexels: number;
  angle: number;
}

function measure(masks: TracedMask[]): Step[] {
  return masks.map((mask, index) => ({ ...mask, index, litTexels: area(mask.outline.inside), angle: 0 }));
}

/** The masks in order of their stated angles. */
export function scheduleByAngle(masks: TracedMask[], angles: readonly number[]): Step[] {
  if (angles.length !== masks.length)
    throw new RangeError(`${masks.length} masks need ${masks.length} angles, not ${angles.length}`);
  checkAngles(angles);
  const steps = measure(masks)
    .map((step) => ({ ...step, angle: angles[step.index] }))
    .sort((a, b) => a.angle - b.angle);
  for (let i = 1; i < steps.length; i++) {
    if (steps[i].angle === steps[i - 1].angle) {
      throw new RangeError(`${steps[i - 1].name} and ${steps[i].name} are both given the angle ${steps[i].angle}°`);
    }
  }
  const first = steps[0];
  const last = steps[steps.length - 1];
  if (first.litTexels < last.litTexels) {
    throw new RangeError(
      `${first.name} at ${first.angle}° is less lit than ${last.name} at ${last.angle}°, but 0° is light from the ` +
        'front: list the angles in the order of the masks, largest first if the least lit comes first',
    );
  }
  return steps;
}

/** The masks from most lit to least, evenly spaced. */
export function scheduleEvenly(masks: TracedMask[], spacing: 'angle' | 'value', warnings: string[]): Step[] {
  const given = measure(masks);
  if (given[0].litTexels < given[given.length - 1].litTexels) given.reverse();
  const steps = given.toSorted((a, b) => b.litTexels - a.litTexels);
  if (steps.some((step, i) => step !== given[i])) {
    warnings.push(
      `the masks are not in order of lit area, so they were taken as ${steps.map((step) => step.name).join(', ')}`,
    );
  }
  const { width, height } = steps[0].outline.inside;
  const edged = steps.filter((step) => step.litTexels > 0 && step.litTexels < width * height).length;
  let place = 0;
  for (const [i, step] of steps.entries()) {
    if (spacing === 'value') step.angle = angleAt(steps.length > 1 ? i / (steps.length - 1) : 0.5);
    else if (step.litTexels === 0) step.angle = 180;
    else if (step.litTexels < width * height) step.angle = (180 * ++place) / (edged + 1);
  }
  return steps;
}
