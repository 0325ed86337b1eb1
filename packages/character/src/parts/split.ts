import type { Role } from '../data/material.ts';
import type { Steps } from '../steps.ts';
import { type Survey, trianglesOf } from '../survey/survey.ts';
import type { Sorting } from './sortTriangles.ts';

/** What lies on another part comes after it, in case their material blends. */
const drawingOrder: Role[] = ['face', 'skin', 'cloth', 'mouth', 'eye', 'brow', 'hair', 'accessory'];

export interface Origin {
  source: number;
  /** What its triangles were found to be, where they were sorted. */
  role?: Role;
}

/**
 * Gives each role in a material an entry of its own, in the survey and in its character. Triangles move within their
 * material's range; vertices stay as they are.
 */
export function* splitMaterials(survey: Survey, sortings: (Sorting | undefined)[]): Steps<Origin[]> {
  const { character, texels, twins } = survey;
  const origins: Origin[] = [];
  // Triangles that stay together move as one run: where it was, where it goes, and its length.
  const runs: [from: number, to: number, length: number][] = [];
  const entries = character.materials.map((material, source) => {
    const sorting = sortings[source];
    if (!sorting) return [{ index: origins.push({ source }) - 1, material }];
    let next = material.indexStart / 3;
    return drawingOrder.flatMap((role) => {
      const triangles = sorting.get(role);
      if (!triangles) return [];
      const range = { indexStart: next * 3, indexCount: triangles.length * 3 };
      let last = Number.NaN;
      for (const triangle of Int32Array.from(triangles).sort()) {
        if (triangle === last + 1) runs[runs.length - 1][2]++;
        else runs.push([triangle, next, 1]);
        last = triangle;
        next++;
      }
      return {
        index: origins.push({ source, role }) - 1,
        material: { ...material, ...range, maps: { ...material.maps } },
      };
    });
  });
  if (origins.length === entries.length) return origins;

  const indices = character.mesh.indices.slice();
  const byTriangle = [survey.areas, survey.normals, survey.centres, survey.pieceOf, twins.first, twins.reversed];
  for (const values of [indices, ...byTriangle, texels.colors, texels.solid, texels.clear]) {
    yield;
    const old = values.slice();
    const width = values.length / survey.areas.length;
    for (const [from, to, length] of runs) values.set(old.subarray(from * width, (from + length) * width), to * width);
  }
  character.mesh = { ...character.mesh, indices };
  character.materials = entries.flat().map(({ material }) => material);
  character.morphs = character.morphs.map((morph) => {
    const materials = morph.materials?.flatMap((change) =>
      entries[change.material].map(({ index }) => ({ ...change, material: index })),
    );
    return materials ? { ...morph, materials } : morph;
  });
  survey.triangles = character.materials.map(trianglesOf);
  return origins;
}
