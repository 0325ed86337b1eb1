import type { PreparedCharacter } from '../data/prepared.ts';
import { damaged, edited, need, type PreparedRecord } from './record.ts';
import type { Corners } from './shape.ts';
import { TriangleQueue } from './TriangleQueue.ts';

/** Some of the triangles of one of the source's materials, which a file holds as one primitive. */
export interface Piece {
  source: number;
  corners: Corners;
}

/** For each triangle of each piece: twice the index of its part, plus 1 if it is in the hull; -1 if it was dropped. */
export function classifyTriangles({ character, parts, hullIndices }: PreparedCharacter, pieces: Piece[]): Int32Array[] {
  const { positions, indices } = character.mesh;
  const inHull = new TriangleQueue(positions.length / 3, hullIndices.length / 3);
  for (const [index, { hullStart, hullCount }] of parts.entries())
    for (let at = hullStart; at < hullStart + hullCount; at += 3) inHull.add(index, hullIndices, at, 1);
  const waiting = new TriangleQueue(positions.length / 3, indices.length / 3);
  for (const [index, { source }] of parts.entries()) {
    const { indexStart, indexCount } = character.materials[index];
    for (let at = indexStart; at < indexStart + indexCount; at += 3)
      waiting.add(source, indices, at, index * 2 + Number(inHull.take(index, indices, at) > 0));
  }
  return pieces.map(({ source, corners }) =>
    new Int32Array(corners.length / 3).map((_, at) => waiting.take(source, corners, at * 3)),
  );
}

export function toRuns(codes: Int32Array): number[] {
  const runs: number[] = [];
  for (const code of codes) {
    if (runs.at(-2) === code) runs[runs.length - 1]++;
    else runs.push(code, 1);
  }
  return runs;
}

/** A stored part's triangles within one of the host's materials. */
export interface Range {
  part: number;
  source: number;
  indexStart: number;
  indexCount: number;
  hullStart: number;
  hullCount: number;
}

/**
 * Regroups the primitives' triangles by part. `owners` has the host's material for each primitive: a host that keeps
 * apart what the sandbox merged gets a part once for each. `idle` gives the host's material for an empty part.
 */
export function groupTriangles(
  record: PreparedRecord,
  primitives: Corners[],
  owners: number[],
  idle: (part: number) => number,
): { indices: Uint32Array; hullIndices: Uint32Array; ranges: Range[] } {
  const byPart = record.parts.map(() => new Map<number, { corners: Corners; inHull: boolean }[]>());
  for (const [primitive, { runs }] of record.primitives.entries()) {
    let start = 0;
    for (let at = 0; at < runs.length; at += 2) {
      const corners = primitives[primitive].subarray(start, start + runs[at + 1] * 3);
      start += runs[at + 1] * 3;
      if (runs[at] < 0) continue;
      const byOwner = byPart[runs[at] >> 1];
      need(byOwner && runs[at + 1] > 0, damaged);
      if (!byOwner.has(owners[primitive])) byOwner.set(owners[primitive], []);
      byOwner.get(owners[primitive])?.push({ corners, inHull: runs[at] % 2 === 1 });
    }
    need(start === primitives[primitive].length, edited);
  }
  const indices = new Uint32Array(primitives.reduce((sum, { length }) => sum + length, 0));
  const hullIndices = new Uint32Array(indices.length);
  let [indexEnd, hullEnd] = [0, 0];
  const ranges = byPart.flatMap((byOwner, part) => {
    if (byOwner.size === 0 && idle(part) >= 0) byOwner.set(idle(part), []);
    return [...byOwner].map(([source, runs]): Range => {
      const [indexStart, hullStart] = [indexEnd, hullEnd];
      for (const { corners, inHull } of runs) {
        indices.set(corners, indexEnd);
        indexEnd += corners.length;
        if (!inHull) continue;
        hullIndices.set(corners, hullEnd);
        hullEnd += corners.length;
      }
      return { part, source, indexStart, indexCount: indexEnd - indexStart, hullStart, hullCount: hullEnd - hullStart };
    });
  });
  return { indices: indices.slice(0, indexEnd), hullIndices: hullIndices.slice(0, hullEnd), ranges };
}
