import type { Draw } from './draw.ts';

/** Equal plain data. Images are equal only to themselves. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [one, other] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...one, ...other }).every((key) =>
    key === 'image' ? one[key] === other[key] : same(one[key], other[key]),
  );
}

function continues(last: Draw, next: Draw): boolean {
  return (
    last.program === next.program &&
    last.actor === next.actor &&
    last.geometry === next.geometry &&
    last.start + last.count === next.start &&
    last.when === next.when &&
    last.raw === next.raw &&
    same(last.state, next.state) &&
    same(last.maps, next.maps) &&
    same(last.values, next.values)
  );
}

/**
 * Neighbours that differ only in their range become one draw, which has the first's plan. `mayJoin` keeps apart those
 * whose values or order the host will change.
 */
export function mergeDraws<Kind extends Draw>(
  draws: readonly Kind[],
  mayJoin: (last: Kind, next: Kind) => boolean,
): Kind[] {
  const merged: Kind[] = [];
  for (const draw of draws) {
    if (draw.count === 0) continue;
    const last = merged.at(-1);
    if (last && continues(last, draw) && mayJoin(last, draw)) last.count += draw.count;
    else merged.push({ ...draw });
  }
  return merged;
}
