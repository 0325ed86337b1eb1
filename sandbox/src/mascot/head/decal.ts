import type { Part } from '../modelling/model.ts';
import { addSurface, type Patch } from '../modelling/surface.ts';
import type { Side, Vec2 } from '../modelling/vector.ts';
import { rigid } from '../skeleton.ts';
import { expressionPoses, type FacePose, usualPose } from './expressions.ts';
import { ballNormal, onFace } from './skull.ts';

/** A flat drawing laid on the face, redrawn for each expression to make its morphs. */
export interface Decal {
  /** Millimetres in head space, drawn for her left side. */
  draw: (u: number, v: number, pose: FacePose) => Vec2;
  uv: (u: number, v: number) => Vec2;
  /** Millimetres off the skin. */
  lift: number;
  columns: number;
  rows: number;
}

export function addDecal(part: Part, side: Side, { draw, lift, ...grid }: Decal): void {
  const patch =
    (pose: FacePose): Patch =>
    (u, v) => {
      const [x, y] = draw(u, v, pose);
      return onFace([(side * x) / 1000, y / 1000], lift / 1000);
    };
  const morphs = Object.entries(expressionPoses).map(([name, pose]) => [name, patch({ ...usualPose, ...pose(side) })]);
  addSurface(part, {
    ...grid,
    point: patch(usualPose),
    morphs: Object.fromEntries(morphs),
    facing: [0, 0, 1],
    binding: rigid('head'),
    normal: (_, position) => ballNormal(position),
    outline: 0,
  });
}

/** The point `distance` to the left of a curve's direction of travel: above it, when it runs toward +x. */
export function beside(curve: (t: number) => Vec2, t: number, distance: number): Vec2 {
  const [before, after, here] = [curve(Math.max(t - 0.04, 0)), curve(Math.min(t + 0.04, 1)), curve(t)];
  const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
  const scale = distance / (Math.hypot(dx, dy) || 1);
  return [here[0] - dy * scale, here[1] + dx * scale];
}
