import { smoothNormals } from '@celkit/smooth-normals';
import type { Material } from '../data/material.ts';
import type { Part } from '../data/prepared.ts';
import { isFeature } from '../roles/names.ts';
import type { Steps } from '../steps.ts';
import type { Summary } from '../survey/summary.ts';
import type { Survey } from '../survey/survey.ts';
import { quoted } from '../words.ts';
import { markDoubledFaces } from './doubledFaces.ts';

export interface Hull {
  indices: Uint32Array;
  ranges: { hullStart: number; hullCount: number }[];
  smoothNormals: Float32Array;
}

type Drawn = Pick<Part, 'name' | 'role' | 'hidden' | 'helper'>;

/** The hull's back faces would show through anything translucent, and would scribble over a face's features. */
function carriesOutline(material: Material, { role, helper }: Drawn, { solid, clear }: Summary): boolean {
  const { alphaMode, baseColor, outlineScale } = material;
  if (isFeature(role) || role === 'overlay' || helper) return false;
  // An artist who takes the line off lace or cards has seen it trace their polygons.
  if (outlineScale === 0 && clear > 0.3) return false;
  return alphaMode !== 'blend' || (solid > 0.3 && (baseColor[3] === 0 || baseColor[3] > 0.7));
}

export function* buildHull(survey: Survey, parts: Drawn[], summaries: Summary[], report: string[]): Steps<Hull> {
  const { mesh, materials } = survey.character;
  const { solid, clear } = survey.texels;
  const outlined = materials.map((material, index) => {
    if (!carriesOutline(material, parts[index], summaries[index])) return [];
    const triangles = survey.triangles[index];
    if (material.alphaMode === 'opaque') return triangles;
    return triangles.filter((triangle) => (material.alphaMode === 'mask' ? clear[triangle] < 1 : solid[triangle] > 0));
  });
  // Of two copies, one that is drawn must stay, and for choice one that wants an outline.
  const isIdle = (index: number): boolean => materials[index].baseColor[3] === 0 || parts[index].hidden === true;
  const isUnwanted = (index: number): number => Number(materials[index].outlineScale === 0);
  const order = [...outlined.keys()].sort((a, b) => isUnwanted(a) - isUnwanted(b));
  const [doubled, idleDoubled] = [false, true].map((idle) =>
    markDoubledFaces(survey, concat(order.filter((index) => isIdle(index) === idle).map((index) => outlined[index]))),
  );
  yield;

  const all = new Uint32Array(outlined.reduce((sum, triangles) => sum + triangles.length * 3, 0));
  const lined: string[] = [];
  let length = 0;
  const ranges = outlined.map((triangles, index) => {
    const hullStart = length;
    for (const triangle of triangles) {
      if (doubled[triangle] || idleDoubled[triangle]) continue;
      for (let corner = 0; corner < 3; corner++) all[length++] = mesh.indices[triangle * 3 + corner];
    }
    if (length - hullStart < triangles.length * 3) lined.push(parts[index].name);
    return { hullStart, hullCount: length - hullStart };
  });
  if (lined.length > 0)
    report.push(`Left ${(all.length - length) / 3} doubled faces out of the outline: ${quoted(lined)}.`);

  const indices = all.slice(0, length);
  yield;
  const smooth = smoothNormals({ positions: mesh.positions, indices });
  yield;
  const inHull = new Uint8Array(survey.points.length);
  for (let corner = 0; corner < length; corner++) inHull[indices[corner]] = 1;
  for (let at = 0; at < smooth.length; at++) if (!inHull[Math.floor(at / 3)]) smooth[at] = mesh.normals[at];
  return { indices, ranges, smoothNormals: smooth };
}

/** Drops the triangles that have no width at any corner: they draw no line, only the dark inside of a mouth. */
export function dropWidthless(hull: Hull, outlineScales: Float32Array): void {
  const { indices } = hull;
  let length = 0;
  for (const range of hull.ranges) {
    const { hullStart, hullCount } = range;
    range.hullStart = length;
    for (let at = hullStart; at < hullStart + hullCount; at += 3) {
      if (outlineScales[indices[at]] + outlineScales[indices[at + 1]] + outlineScales[indices[at + 2]] === 0) continue;
      for (let corner = 0; corner < 3; corner++) indices[length++] = indices[at + corner];
    }
    range.hullCount = length - range.hullStart;
  }
  hull.indices = indices.slice(0, length);
}

/** Many times faster than `flat`. */
function concat(lists: number[][]): number[] {
  const all: number[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}
