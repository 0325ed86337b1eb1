import { rounded, signedPower, steps } from './curves.ts';
import type { Part } from './model.ts';
import { addSurface, type Finish } from './surface.ts';
import { type Path, type Rail, rail, tube } from './sweep.ts';
import { type Placement, placeDirection, shifted, turn, type Vec2, type Vec3 } from './vector.ts';

/** A round cord with closed ends: piping, a lace. */
export function addCord(part: Part, finish: Finish, along: Rail, radius: number, segments: number): void {
  const rows = [0, ...steps(segments, (t) => 0.004 + 0.992 * t), 1];
  const point = tube(along, (v) => radius * rounded(Math.min(v, 1 - v), 0.004));
  addSurface(part, { ...finish, point, columns: 5, rows });
}

/** A flat band with some thickness: a belt, a strap. u runs across its face from 0.2 to 0.8. */
export function addStrap(part: Part, finish: Finish, along: Rail, [width, depth]: Vec2, segments: number): void {
  const across = [0, -1, -1, -0.8, 0.8, 1, 1, 0];
  const above = [-1, -1, 0.4, 1, 1, 0.4, -1, -1];
  const columns = [0, 0.1, 0.15, 0.2, 0.8, 0.85, 0.9, 1];
  const point = (u: number, v: number): Vec3 => {
    const corner = columns.indexOf(u);
    return along(v, (across[corner] * width) / 2, (above[corner] * depth) / 2);
  };
  addSurface(part, { ...finish, point, columns, rows: segments });
}

/** An ellipsoid about the placement's Z axis, or with `squareness` below 1 a cushion. */
export function addBead(part: Part, finish: Finish, at: Placement, radii: Vec3, squareness = 1, detail = 10): void {
  const shape = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : signedPower(value, squareness));
  const point = (u: number, v: number): Vec3 => {
    const ring = shape(Math.sin(v * Math.PI));
    const [x, y] = [shape(Math.sin(u * turn)), shape(Math.cos(u * turn))];
    return at([radii[0] * ring * x, radii[1] * ring * y, radii[2] * shape(Math.cos(v * Math.PI))]);
  };
  addSurface(part, { ...finish, point, columns: detail, rows: Math.round(detail * 0.6) });
}

/** A ring in the placement's XY plane, squared off where `squareness` is below 1. */
export function addRing(part: Part, finish: Finish, at: Placement, radii: Vec2, wire: number, squareness = 1): void {
  const path: Path = (t) => {
    const [x, y] = [Math.sin(t * turn), Math.cos(t * turn)];
    const reach = (Math.abs(x) ** (2 / squareness) + Math.abs(y) ** (2 / squareness)) ** (-squareness / 2);
    return at([radii[0] * x * reach, radii[1] * y * reach, 0]);
  };
  const around = tube(rail(path, placeDirection(at, [0, 0, 1])), () => wire);
  addSurface(part, { ...finish, point: (u, v) => around(u, v % 1), columns: 6, rows: 16 });
}

/** A frame with its prong, `size` from centre to edge. */
export function addBuckle(part: Part, finish: Finish, at: Placement, size: Vec2): void {
  const wire = size[1] * 0.22;
  addRing(part, finish, at, size, wire, 0.4);
  const prong = shifted(at, [size[0] * 0.4, 0, wire * 0.5]);
  addBead(part, finish, prong, [size[0] * 0.75, wire * 0.75, wire * 0.75], 0.7, 8);
}

/** A faceted star in the placement's XY plane, with a ridge down each ray. */
export function addStar(part: Part, finish: Finish, at: Placement, rays: number, [outer, inner, depth]: Vec3): void {
  const corner = (index: number): Vec3 => {
    const angle = (index * Math.PI) / rays;
    const reach = index % 2 ? inner : outer;
    return [reach * Math.sin(angle), reach * Math.cos(angle), 0];
  };
  for (let facet = 0; facet < 2 * rays; facet++) {
    for (const front of [1, -1]) {
      const point = (u: number, v: number): Vec3 => at(v ? corner(facet + u) : [0, 0, front * depth]);
      addSurface(part, { ...finish, point, columns: 1, rows: 1, facing: placeDirection(at, [0, 0, front]) });
    }
  }
}
