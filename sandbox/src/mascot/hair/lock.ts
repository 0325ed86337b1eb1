import { profile, steps } from '../modelling/curves.ts';
import type { Part } from '../modelling/model.ts';
import { addSurface, type Finish } from '../modelling/surface.ts';
import { between, mix, normalise, saturate, smoothstep, subtract, turn, type Vec3 } from '../modelling/vector.ts';
import type { Tile } from '../painting/atlas.ts';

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
  { volume, tile, reach, binding, rows, outlineFrom = 0.1 }: LockStyle,
  lock: Lock,
): void {
  const [root, shoulder, tip] = lock.along;
  const alongAt = profile([0, root], [0.52, shoulder], [1, tip]);
  const taperAt = (along: number): number => saturate((along - shoulder) / (tip - shoulder));
  const follow = ([first, second, last]: Vec3, along: number): number =>
    mix(first, second, smoothstep(root, mix(shoulder, tip, 0.3), along)) + (last - second) * taperAt(along) ** 2.2;
  const girthAt = (along: number): number => 1 - taperAt(along) ** 1.9;
  const aroundAt = (u: number, along: number): number =>
    follow(lock.around, along) +
    (lock.wave ?? 0) * Math.sin((turn * (along - root)) / (tip - root)) -
    Math.cos(u * turn) * lock.width * girthAt(along);

  addSurface(part, {
    // Four faces on top and two beneath.
    columns: [0, 0.14, 0.25, 0.36, 0.5, 0.75, 1],
    rows: steps(rows),
    point: (u, v) => {
      const along = alongAt(v);
      const bulge = Math.sin(u * turn) * (u < 0.5 ? 1 : 0.45) * girthAt(along) ** 0.7;
      // One edge rides over the next lock, like a roof tile, and catches the outline.
      const overlap = 0.004 * Math.cos(u * turn) * Math.sign(lock.around[1]) * girthAt(along);
      const height = follow(lock.lift, along) + overlap + bulge * (lock.thickness ?? 0.012);
      return volume(aroundAt(u, along), along, height * smoothstep(0, 0.22, v));
    },
    uv: (u, v) => tile.uv(0.5 - 0.5 * Math.cos(u * turn), alongAt(v) / reach),
    binding,
    normal: (normal, _position, u, v) => {
      const along = alongAt(v);
      const around = aroundAt(u, along);
      const outward = normalise(subtract(volume(around, along, 0.01), volume(around, along, 0)));
      return between(normal, outward, 0.6);
    },
    outline: (_u, v) => smoothstep(outlineFrom, outlineFrom + 0.25, v) * mix(0.9, 0.3, smoothstep(0.8, 1, v)),
  });
}
