import { traceOutline } from '../distance/outline.ts';
import { area, buildRuns, forEachRun, type Runs, subtract } from '../distance/runs.ts';
import type { Step } from './schedule.ts';

/**
 * Makes each mask's lit area lie within the one before, changing as few texels as possible: a stray dab in one mask
 * is outvoted by the others instead of spreading to them.
 */
export function nest(steps: Step[], warnings: string[]): Step[] {
  const masks = steps.map((step) => step.outline.inside);
  if (masks.every((mask, i) => i === 0 || subtract(mask, masks[i - 1]).bounds.length === 0)) return steps;
  const { width, height } = masks[0];
  const litCounts = bestLitCounts(masks);
  const data = new Uint8Array(width * height);
  return steps.map((step, i) => {
    const repaired = buildRuns(width, height, (y, bounds, start) => {
      let at = start;
      for (let run = litCounts.rows[y]; run < litCounts.rows[y + 1]; run++) {
        if (litCounts.counts[run] > i !== ((at & 1) === 1)) bounds[at++] = litCounts.starts[run];
      }
      if (at & 1) bounds[at++] = width;
      return at;
    });
    const changed = area(subtract(repaired, masks[i])) + area(subtract(masks[i], repaired));
    if (changed === 0) return step;
    warnings.push(`${step.name}: not nested with the other masks; repaired ${changed} texel${changed > 1 ? 's' : ''}`);
    data.fill(0);
    forEachRun(repaired, (start, end) => data.fill(255, start, end));
    return { ...step, outline: traceOutline({ data, width, height }, step.outline) };
  });
}

/** For stretches of each row, in how many of the first masks they should be lit. */
function bestLitCounts(masks: Runs[]): { rows: number[]; starts: number[]; counts: number[] } {
  const { width, height } = masks[0];
  const rows = [0];
  const starts: number[] = [];
  const counts: number[] = [];
  for (let y = 0; y < height; y++) {
    const cursors = masks.map((mask) => mask.rows[y]);
    for (let x = 0; x < width; ) {
      let end = width;
      let votes = 0;
      let mostVotes = 0;
      let count = 0;
      for (let i = 0; i < masks.length; i++) {
        const { bounds, rows: maskRows } = masks[i];
        if (cursors[i] < maskRows[y + 1] && bounds[cursors[i]] === x) cursors[i]++;
        if (cursors[i] < maskRows[y + 1]) end = Math.min(end, bounds[cursors[i]]);
        votes += cursors[i] & 1 ? 1 : -1;
        if (votes > mostVotes) {
          mostVotes = votes;
          count = i + 1;
        }
      }
      starts.push(x);
      counts.push(count);
      x = end;
    }
    rows.push(starts.length);
  }
  return { rows, starts, counts };
}
