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
}

export interface LockStyle {
  volume: Volume;
  tile: Tile;
  /** How far along the volume the tile's lower edge lies. */
  reach: number;
  binding: Finish['binding'];
  rows?: number;
}

/** A tapered lock that hugs its volume and borrows its normals, so that the whole mass shades as one form. */
export function addLock(part: Part, { volume, tile, reach, binding, rows = 14 }: LockStyle, lock: Lock): void {
  const [root, shoulder, tip] = lock.along;
  const alongAt = profile([0, root], [0.42, shoulder], [1, tip]);
  const taperAt = (along: number): number => saturate((along - shoulder) / (tip - shoulder));
  const follow = ([first, second, last]: Vec3, along: number): number =>
    mix(first, second, smoothstep(root, mix(shoulder, tip, 0.3), along)) + (last - second) * taperAt(along) ** 2.2;
  const girthAt = (along: number): number => 1 - taperAt(along) ** 1.9;
  const aroundAt = (u: number, along: number): number =>
    follow(lock.around, along) - Math.cos(u * turn) * lock.width * girthAt(along);

  addSurface(part, {
    // Four faces on top and two beneath.
    columns: [0, 0.14, 0.25, 0.36, 0.5, 0.75, 1],
    rows: steps(rows),
    point: (u, v) => {
      const along = alongAt(v);
      const bulge = Math.sin(u * turn) * (u < 0.5 ? 1 : 0.45) * girthAt(along) ** 0.7;
      const rise = smoothstep(0, 0.2, v);
      return volume(aroundAt(u, along), along, (follow(lock.lift, along) + bulge * (lock.thickness ?? 0.011)) * rise);
    },
    uv: (u, v) => tile.uv(0.5 - 0.5 * Math.cos(u * turn), alongAt(v) / reach),
    binding,
    normal: (normal, _position, u, v) => {
      const along = alongAt(v);
      const around = aroundAt(u, along);
      const outward = normalise(subtract(volume(around, along, 0.01), volume(around, along, 0)));
      return between(normal, outward, 0.72);
    },
    outline: (_u, v) => smoothstep(0.08, 0.4, v) * mix(0.8, 0.25, smoothstep(0.8, 1, v)),
  });
}
