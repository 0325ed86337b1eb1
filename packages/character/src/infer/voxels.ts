import { emptyBox, growBox, sizeOf } from '../maths.ts';
import type { Survey } from '../survey/survey.ts';

/** Which cubes of a grid some surface passes through. */
export interface Voxels {
  filled: Uint8Array;
  /** A cube's side, in metres. */
  size: number;
  origin: number[];
  /** The mesh's positions, in cubes from the origin. */
  cubes: Float32Array;
  /** The steps in `filled` for y and z. That for x is 1. */
  row: number;
  slice: number;
}

/** The grid has `margin` empty cubes on every side, so that a short ray needs no check of its bounds. */
export function fillVoxels(survey: Survey, parts: number[], finest: number, margin: number): Voxels {
  const { positions, indices } = survey.character.mesh;
  const box = emptyBox();
  const boxed = new Uint8Array(survey.points.length);
  let area = 0;
  for (const part of parts) {
    for (const triangle of survey.triangles[part]) {
      area += survey.areas[triangle];
      for (let corner = 0; corner < 3; corner++) boxed[indices[triangle * 3 + corner]] = 1;
    }
  }
  for (let vertex = 0; vertex < boxed.length; vertex++) if (boxed[vertex]) growBox(box, positions, vertex);
  const size = Math.max(finest, Math.max(...sizeOf(box)) / 200, Math.sqrt(area / 2e5));
  const origin = box.min.map((value) => value - margin * size);
  const [row, rows, slices] = Int32Array.from(sizeOf(box), (length) => length / size + 2 * margin + 2);
  const slice = row * rows;
  const filled = new Uint8Array(slice * slices);
  const voxels = { filled, size, origin, row, slice, cubes: inCubes(positions, origin, size) };
  for (const part of parts) {
    const isOpaque = survey.character.materials[part].alphaMode === 'opaque';
    for (const triangle of survey.triangles[part]) {
      const at = triangle * 3;
      if (isOpaque || survey.texels.solid[triangle] > 0.5)
        fillTriangle(voxels, indices[at] * 3, indices[at + 1] * 3, indices[at + 2] * 3);
    }
  }
  return voxels;
}

function inCubes(positions: Float32Array, origin: number[], size: number): Float32Array {
  const cubes = new Float32Array(positions.length);
  for (let at = 0; at < cubes.length; at++) cubes[at] = (positions[at] - origin[at % 3]) / size;
  return cubes;
}

/** By points about a cube apart. A ray may slip between them now and then, which errs toward light. */
function fillTriangle({ filled, cubes, row, slice }: Voxels, a: number, b: number, c: number): void {
  const bx = cubes[b] - cubes[a];
  const by = cubes[b + 1] - cubes[a + 1];
  const bz = cubes[b + 2] - cubes[a + 2];
  const cx = cubes[c] - cubes[a];
  const cy = cubes[c + 1] - cubes[a + 1];
  const cz = cubes[c + 2] - cubes[a + 2];
  const stepB = Math.min(Math.max(1 / Math.sqrt(bx * bx + by * by + bz * bz), 0.02), 0.9);
  const stepC = Math.min(Math.max(1 / Math.sqrt(cx * cx + cy * cy + cz * cz), 0.02), 0.9);
  for (let s = 0.4 * stepB; s < 1; s += stepB) {
    for (let t = 0.4 * stepC; s + t < 1; t += stepC) {
      const y = (cubes[a + 1] + s * by + t * cy) | 0;
      const z = (cubes[a + 2] + s * bz + t * cz) | 0;
      filled[((cubes[a] + s * bx + t * cx) | 0) + y * row + z * slice] = 1;
    }
  }
}
