import type { Part } from '../data/prepared.ts';
import { summarise } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { findIslands } from '../survey/topology.ts';
import { quoted } from '../words.ts';

/**
 * MMD cloth and hair repeat their triangles, reversed, as a lining. Of the given triangles, this marks all but one
 * on each set of three points, and leaves the one on the outside.
 */
export function markDoubledFaces(survey: Survey, triangles: number[]): Uint8Array {
  const { twins, points, character } = survey;
  const doubled = new Uint8Array(twins.first.length);
  const keptOf = new Int32Array(doubled.length).fill(-1);
  const liningOf = new Int32Array(doubled.length).fill(-1);
  const lined: number[] = [];
  for (const triangle of triangles) {
    const set = twins.first[triangle];
    const kept = keptOf[set];
    if (kept < 0) {
      keptOf[set] = triangle;
      continue;
    }
    doubled[triangle] = 1;
    if (twins.reversed[triangle] === twins.reversed[kept] || liningOf[kept] >= 0) continue;
    liningOf[kept] = triangle;
    lined.push(kept);
  }

  const swap = (triangle: number): number => {
    const lining = liningOf[triangle];
    doubled[triangle] = 1;
    doubled[lining] = 0;
    liningOf[lining] = triangle;
    return lining;
  };
  // Where both sides share their vertices, the normals say which the artist meant as the front.
  const fronts = lined.map((kept) =>
    agreement(survey, kept) < 0 && agreement(survey, liningOf[kept]) > 0 ? swap(kept) : kept,
  );
  const seen = new Int32Array(points.length).fill(-1);
  for (const sheet of findIslands(fronts, character.mesh.indices, points, seen)) {
    if (convexity(survey, sheet) < -0.2) for (const triangle of sheet) swap(triangle);
  }
  return doubled;
}

function agreement({ normals, character: { mesh } }: Survey, triangle: number): number {
  const vertex = mesh.indices[triangle * 3];
  let dot = 0;
  for (let axis = 0; axis < 3; axis++) dot += normals[triangle * 3 + axis] * mesh.normals[vertex * 3 + axis];
  return dot;
}

/** 1 for the outside of a ball, -1 for its inside, 0 for a flat sheet. */
function convexity(survey: Survey, sheet: number[]): number {
  const { areas, normals, centres } = survey;
  const { centre } = summarise(survey, sheet);
  let outward = 0;
  let total = 1e-20;
  for (const triangle of sheet) {
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      const offset = centres[triangle * 3 + axis] - centre[axis];
      outward += areas[triangle] * offset * normals[triangle * 3 + axis];
      squared += offset * offset;
    }
    total += areas[triangle] * Math.sqrt(squared);
  }
  return outward / total;
}

/**
 * A sheet that has its own lining must not draw its back as well: the two would fight for the same depth. One with
 * none must, where the file has no say, or its outline's shell would show from behind in place of it.
 */
export function settleSides({ character, twins, triangles }: Survey, parts: Part[], report: string[]): void {
  const windings = new Uint8Array(twins.first.length);
  for (const [material, own] of triangles.entries()) {
    const { baseColor } = character.materials[material];
    if (baseColor[3] > 0 && !parts[material].hidden)
      for (const triangle of own) windings[twins.first[triangle]] |= 1 << twins.reversed[triangle];
  }
  const opened: string[] = [];
  for (const [index, own] of triangles.entries()) {
    const [material, { name, role, hidden }] = [character.materials[index], parts[index]];
    const lined = own.reduce((count, triangle) => count + Number(windings[twins.first[triangle]] === 3), 0);
    const maySwing = role === 'cloth' || (material.vertexColors !== 'data' && /hair|accessory/.test(role));
    if (own.length > 0 && lined === own.length) material.doubleSided = false;
    else if (material.sidesUnstated && !material.doubleSided && maySwing && !hidden && lined < 0.02 * own.length) {
      material.doubleSided = true;
      opened.push(name);
    }
    delete material.sidesUnstated;
  }
  if (opened.length > 0) report.push(`Drew both sides, as the file does not say which show: ${quoted(opened)}.`);
}
