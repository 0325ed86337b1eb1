import type { PreparedCharacter } from '../data/prepared.ts';
import { damaged, edited, need, type PreparedRecord } from './record.ts';
import type { Corners } from './shape.ts';

/** Some of the triangles of one of the source's materials, which a file holds as one primitive. */
export interface Piece {
  source: number;
  corners: Corners;
}

/** The same for each way of writing a triangle with its winding. */
function keyOf(source: number, corners: Corners, at: number): string {
  const [a, b, c] = [corners[at], corners[at + 1], corners[at + 2]];
  if (a <= b && a <= c) return `${source} ${a} ${b} ${c}`;
  return b <= c ? `${source} ${b} ${c} ${a}` : `${source} ${c} ${a} ${b}`;
}

/** For each triangle of each piece: twice the index of its part, plus 1 if it is in the hull; -1 if it was dropped. */
export function classifyTriangles({ character, parts, hullIndices }: PreparedCharacter, pieces: Piece[]): Int32Array[] {
  // A mesh may hold the same triangle several times.
  const waiting = new Map<string, number[]>();
  for (const [index, { source, hullStart, hullCount }] of parts.entries()) {
    const inHull = new Map<string, number>();
    for (let at = hullStart; at < hullStart + hullCount; at += 3) {
      const key = keyOf(source, hullIndices, at);
      inHull.set(key, (inHull.get(key) ?? 0) + 1);
    }
    const { indexStart, indexCount } = character.materials[index];
    for (let at = indexStart; at < indexStart + indexCount; at += 3) {
      const key = keyOf(source, character.mesh.indices, at);
      const left = inHull.get(key) ?? 0;
      if (left > 0) inHull.set(key, left - 1);
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)?.push(index * 2 + Number(left > 0));
    }
  }
  return pieces.map(({ source, corners }) =>
    new Int32Array(corners.length / 3).map((_, at) => waiting.get(keyOf(source, corners, at * 3))?.shift() ?? -1),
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
