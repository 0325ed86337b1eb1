import { profile, steps } from '../modelling/curves.ts';
import type { Part } from '../modelling/model.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import {
  between,
  length,
  mix,
  normalise,
  saturate,
  smoothstep,
  subtract,
  turn,
  type Vec3,
} from '../modelling/vector.ts';
import type { Tile } from '../painting/Tile.ts';

/** A mass that locks lie on: degrees `around` it, a distance `along` it from the roots, and metres above it. */
export type Volume = (around: number, along: number, lift: number) => Vec3;

export interface Lock {
  /** Where it lies round the volume at its root, where it starts to taper, and at its tip. */
  around: Vec3;
  /** Where along the volume it starts, starts to taper, and ends. */
  along: Vec3;
  /** Half its width, in degrees. */
  width: number;
  /** Its height above the volume at the same three places. */
  lift: Vec3;
  thickness?: number;
  /** Degrees that it swings to one side and back on its way down. */
  wave?: number;
}

export interface LockStyle {
  volume: Volume;
  tile: Tile;
  /** How far along the volume the tile's lower edge lies. */
  reach: number;
  binding: Finish['binding'];
  rows: number;
  /** The share of its length before the outline begins. */
  outlineFrom?: number;
}

/** A tapered lock that hugs its volume and borrows its normals, so that the whole mass shades as one form. */
export function addLock(
  part: Part,
  { volume, tile, reach, binding, rows, outlineFrom = -0.06 }: LockStyle,
  lock: Lock,
): void {
  const [root, shoulder, tip] = lock.along;
  const alongAt = profile([0, root], [0.52, shoulder], [1, tip]);
  const sections = steps(rows).map((v) => {
    const along = alongAt(v);
    const taper = saturate((along - shoulder) / (tip - shoulder));
    const settled = smoothstep(root, mix(shoulder, tip, 0.3), along);
    const follow = ([first, second, last]: Vec3): number =>
      mix(first, second, settled) + (last - second) * taper ** 2.2;
    const swing = (lock.wave ?? 0) * Math.sin((turn * (along - root)) / (tip - root));
    const around = follow(lock.around) + swing;
    return { along, around, lift: follow(lock.lift), girth: 1 - taper ** 1.9 };
  });
  // Where a lock flicks outward, its thickness leans with it. Otherwise it would look paper-thin from the side.
  const pace = length(subtract(volume(0, shoulder + 1, 0), volume(0, shoulder, 0)));
  const leans = sections.map((_, row) => {
    const [before, after] = [sections[Math.max(row - 1, 0)], sections[Math.min(row + 1, rows)]];
    return Math.atan2(after.lift - before.lift, (after.along - before.along) * pace);
  });
  const sectionAt = (v: number): (typeof sections)[number] => sections[Math.round(v * rows)];

  addSurface(part, {
    // Four faces on top and two beneath.
    columns: [0, 0.14, 0.25, 0.36, 0.5, 0.75, 1],
    rows,
    point: (u, v) => {
      const { along, around, lift, girth } = sectionAt(v);
      const across = -Math.cos(u * turn) * girth;
      const bulge = Math.sin(u * turn) * (u < 0.5 ? 1 : 0.45) * girth ** 0.7 * (lock.thickness ?? 0.012);
      // One edge rides over the next lock, like a roof tile, and catches the outline.
      const overlap = -0.004 * across * Math.sign(lock.around[1]);
      const lean = leans[Math.round(v * rows)];
      const height = (lift + overlap + bulge * Math.cos(lean)) * smoothstep(0, 0.22, v);
      return volume(around + across * lock.width, along - (bulge * Math.sin(lean)) / pace, height);
    },
    uv: (u, v) => tile.uv(0.5 - 0.5 * Math.cos(u * turn), sectionAt(v).along / reach),
    binding,
    normal: (normal, position, u, v) => {
      const { along, around, girth } = sectionAt(v);
      const beneath = volume(around - Math.cos(u * turn) * girth * lock.width, along, -0.05);
      return between(normal, normalise(subtract(position, beneath)), 0.6);
    },
    outline: (_u, v) => smoothstep(outlineFrom, outlineFrom + 0.25, v) * mix(0.9, 0.3, smoothstep(0.8, 1, v)),
  });
}
