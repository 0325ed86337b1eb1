import type { Vec3 } from '@celkit/character';
import { mat3, mat4, quat, vec3 } from 'gl-matrix';

export interface ShapeVertex {
  position: Vec3;
  normal: Vec3;
  uv: [number, number];
}

export interface Shape {
  vertices: ShapeVertex[];
  indices: number[];
}

/** A sheet of quads. It faces a viewer for whom u runs to the right and v downward. */
export function sheet(columns: number, rows: number, point: (u: number, v: number) => [Vec3, Vec3]): Shape {
  const shape: Shape = { vertices: [], indices: [] };
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const [position, normal] = point(column / columns, row / rows);
      const here = shape.vertices.push({ position, normal, uv: [column / columns, row / rows] }) - 1;
      const below = here + columns + 1;
      if (row < rows && column < columns) shape.indices.push(here, below, here + 1, here + 1, below, below + 1);
    }
  }
  return shape;
}

/** A sheet that needs only its positions. */
export function sculpted(columns: number, rows: number, position: (u: number, v: number) => Vec3): Shape {
  const step = 1e-3;
  return sheet(columns, rows, (u, v) => {
    // A pole has no direction around it, so its normal is taken from just beside it.
    const inside = Math.min(Math.max(v, 2 * step), 1 - 2 * step);
    const right = vec3.sub([], position(u + step, inside), position(u - step, inside));
    const up = vec3.sub([], position(u, inside - step), position(u, inside + step));
    return [position(u, v), vec3.normalize([], vec3.cross([], right, up)) as Vec3];
  });
}

/** Faces +Z. */
export function card(width: number, height: number, columns: number = 1, rows: number = 1): Shape {
  return sheet(columns, rows, (u, v) => [
    [(u - 0.5) * width, (0.5 - v) * height, 0],
    [0, 0, 1],
  ]);
}

function outward(u: number, latitude: number): Vec3 {
  const longitude = (2 * u - 1) * Math.PI;
  return [Math.sin(longitude) * Math.cos(latitude), Math.sin(latitude), Math.cos(longitude) * Math.cos(latitude)];
}

/** The middle of its texture faces +Z. */
export function ball(radius: number, segments: number = 40): Shape {
  return sheet(segments, segments / 2, (u, v) => {
    const normal = outward(u, (0.5 - v) * Math.PI);
    return [normal.map((value) => value * radius) as Vec3, normal];
  });
}

/** Lies flat, around the Y axis. */
export function ring(radius: number, thickness: number, segments: number = 64): Shape {
  return sheet(segments, segments / 2, (u, v) => {
    const [middle, normal] = [outward(u, 0), outward(u, (1 - 2 * v) * Math.PI)];
    return [normal.map((value, axis) => value * thickness + middle[axis] * radius) as Vec3, normal];
  });
}

export interface Placement {
  at?: Vec3;
  /** Degrees about X, then Y, then Z. */
  turn?: Vec3;
  scale?: Vec3;
}

export function placed(shape: Shape, { at = [0, 0, 0], turn = [0, 0, 0], scale = [1, 1, 1] }: Placement): Shape {
  const matrix = mat4.fromRotationTranslationScale([], quat.fromEuler([], ...turn), at, scale);
  const normalMatrix = mat3.normalFromMat4([], matrix) as mat3;
  const vertices = shape.vertices.map(({ position, normal, uv }) => ({
    position: vec3.transformMat4([], position, matrix) as Vec3,
    normal: vec3.normalize([], vec3.transformMat3([], normal, normalMatrix)) as Vec3,
    uv,
  }));
  return { vertices, indices: shape.indices };
}

export function joined(...shapes: Shape[]): Shape {
  const whole: Shape = { vertices: [], indices: [] };
  for (const { vertices, indices } of shapes) {
    whole.indices = whole.indices.concat(indices.map((index) => index + whole.vertices.length));
    whole.vertices = whole.vertices.concat(vertices);
  }
  return whole;
}

/** Each face has its own vertices, so its edges are hard. */
export function cube(side: number): Shape {
  const front = placed(card(side, side), { at: [0, 0, side / 2] });
  const around = [0, 90, 180, 270].map((angle) => placed(front, { turn: [0, angle, 0] }));
  return joined(...around, ...[90, -90].map((angle) => placed(front, { turn: [angle, 0, 0] })));
}

/** The same triangles, each shaded flat. */
export function faceted({ vertices, indices }: Shape): Shape {
  const corners = indices.map((index, at) => {
    const [a, b, c] = [0, 1, 2].map((corner) => vertices[indices[at - (at % 3) + corner]].position);
    const normal = vec3.normalize([], vec3.cross([], vec3.sub([], b, a), vec3.sub([], c, a))) as Vec3;
    return { ...vertices[index], normal };
  });
  return { vertices: corners, indices: indices.map((_, at) => at) };
}
