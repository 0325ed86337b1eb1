import { mat4, type ReadonlyMat4, vec3, vec4 } from 'gl-matrix';
import type { Mesh } from '../data/character.ts';
import type { Vec3, Vec4 } from '../data/vectors.ts';
import { edited, need, type PreparedRecord, type TriangleRecord } from './record.ts';

/** The corners of each of a primitive's triangles, as vertices of the whole mesh. */
export type Corners = Uint32Array;

/** Metres a triangle: well over rounding, and far under any edit that shows. */
const tolerance = 1e-5;

/**
 * The sum of the corners, each triangle with a weight of its own. It changes when one moves or two swap places,
 * but not with the numbering of vertices, and a matrix transforms it like the points themselves.
 */
function moments({ positions }: Mesh, corners: Corners): Vec4 {
  let [x, y, z, total] = [0, 0, 0, 0];
  let random = 1;
  let weight = 0;
  for (let corner = 0; corner < corners.length; corner++) {
    if (corner % 3 === 0) {
      random = (Math.imul(random, 1664525) + 1013904223) | 0;
      weight = random / 2 ** 32 + (random < 0 ? -0.5 : 0.5);
    }
    const at = corners[corner] * 3;
    x += weight * positions[at];
    y += weight * positions[at + 1];
    z += weight * positions[at + 2];
    total += weight;
  }
  return [x, y, z, total];
}

function placed(sums: Vec4, placement: ReadonlyMat4): Vec3 {
  const [x, y, z] = vec4.transformMat4([], sums, placement);
  return [x, y, z];
}

export function printOf(mesh: Mesh, corners: Corners, placement: ReadonlyMat4): Vec3 {
  return placed(moments(mesh, corners), placement);
}

function centreOf({ positions }: Mesh, corners: Corners, triangle: number): Vec3 {
  const centre: Vec3 = [0, 0, 0];
  for (let corner = triangle * 3; corner < triangle * 3 + 3; corner++)
    for (let axis = 0; axis < 3; axis++) centre[axis] += positions[corners[corner] * 3 + axis] / 3;
  return centre;
}

/** Three triangles far apart, and where their centres are once placed. */
export function chooseAnchors(mesh: Mesh, primitives: Corners[], placement: ReadonlyMat4): PreparedRecord['anchors'] {
  const farthest = (distance: (centre: Vec3) => number): TriangleRecord & { centre: Vec3 } => {
    let [most, found] = [-1, { primitive: 0, triangle: 0, centre: [0, 0, 0] as Vec3 }];
    for (const [primitive, corners] of primitives.entries()) {
      for (let triangle = 0; triangle < corners.length / 3; triangle += 1 + (corners.length >> 12)) {
        const centre = centreOf(mesh, corners, triangle);
        vec3.transformMat4(centre, centre, placement);
        if (distance(centre) > most) [most, found] = [distance(centre), { primitive, triangle, centre }];
      }
    }
    return found;
  };
  const a = farthest((centre) => vec3.length(centre));
  const b = farthest((centre) => vec3.distance(centre, a.centre));
  const line = vec3.subtract([], b.centre, a.centre);
  return [a, b, farthest((centre) => vec3.length(vec3.cross([], line, vec3.subtract([], centre, a.centre))))];
}

function frameOf([a, b, c]: Vec3[]): mat4 {
  const [u, v] = [vec3.subtract([], b, a), vec3.subtract([], c, a)];
  const w = vec3.cross([], u, v);
  vec3.scale(w, w, vec3.length(w) ** -0.5);
  return [...u, 0, ...v, 0, ...w, 0, ...a, 1];
}

/**
 * The matrix that takes the mesh, in whatever space its host has it, to where it was prepared.
 * Throws if there is none, because the mesh is no longer the same.
 */
export function findPlacement(mesh: Mesh, primitives: Corners[], record: PreparedRecord): Float32Array {
  const sums = primitives.map((corners) => moments(mesh, corners));
  const fits = (placement: ReadonlyMat4): boolean =>
    record.primitives.every(({ print }, primitive) => {
      const allowed = tolerance * Math.sqrt(primitives[primitive].length / 3 + 9);
      return vec3.distance(placed(sums[primitive], placement), print) <= allowed;
    });
  if (fits(record.placement)) return Float32Array.from(record.placement);
  const found = record.anchors.map(({ primitive, triangle }) => centreOf(mesh, primitives[primitive], triangle));
  const inverse = mat4.invert([], frameOf(found));
  const placement = inverse && mat4.multiply([], frameOf(record.anchors.map(({ centre }) => centre)), inverse);
  need(placement && fits(placement), edited);
  return Float32Array.from(placement);
}
