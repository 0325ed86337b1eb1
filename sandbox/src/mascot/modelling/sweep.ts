import type { Patch } from './surface.ts';
import { cross, dot, move, normalise, saturate, subtract, turn, type Vec2, type Vec3 } from './vector.ts';

export type Path = (t: number) => Vec3;
/** Finds the point at `t` along a path, `across` it and `above` it. */
export type Rail = (t: number, across: number, above: number) => Vec3;

const tangentAt = (path: Path, t: number): Vec3 =>
  normalise(subtract(path(Math.min(t + 0.004, 1)), path(Math.max(t - 0.004, 0))));

/** `up` is either a direction, or gives one at each point. It must never lie along the path. */
export function rail(path: Path, up: Vec3 | ((position: Vec3, t: number) => Vec3)): Rail {
  // Grids are sampled a row at a time, so the last frame is nearly always the one wanted.
  let framedAt = Number.NaN;
  let frame: Vec3[] = [];
  return (at, across, above) => {
    const t = saturate(at);
    if (t !== framedAt) {
      const centre = path(t);
      const tangent = tangentAt(path, t);
      const hint = Array.isArray(up) ? up : up(centre, t);
      const normal = normalise(move(hint, tangent, -dot(hint, tangent)));
      frame = [centre, cross(tangent, normal), normal];
      framedAt = t;
    }
    return move(move(frame[0], frame[1], across), frame[2], above);
  };
}

/** The point at `t` on a rail, a share `u` of the way round it from underneath. */
export const around = (along: Rail, u: number, t: number, across: number, above = across): Vec3 =>
  along(t, Math.sin(u * turn) * across, -Math.cos(u * turn) * above);

/** A tube along a rail. u runs round it; `radius` is one number, or across and above. */
export function tube(along: Rail, radius: (v: number, u: number) => number | Vec2): Patch {
  return (u, v) => {
    const size = radius(v, u);
    return typeof size === 'number' ? around(along, u, v, size) : around(along, u, v, size[0], size[1]);
  };
}
