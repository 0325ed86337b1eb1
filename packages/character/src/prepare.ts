import { resolveAlpha } from './alpha.ts';
import { checkCharacter } from './check.ts';
import type { Character } from './data/character.ts';
import type { Role } from './data/material.ts';
import type { Part, PreparedCharacter } from './data/prepared.ts';
import { shadeFace } from './face/faceMap.ts';
import { findFaceRegion } from './face/faceRegion.ts';
import { findFace } from './face/findFace.ts';
import { describeHead } from './face/head.ts';
import { matchPaintedMaps } from './maps/matchMaps.ts';
import { withMaterialFiles } from './maps/materialFiles.ts';
import { cullLinedMaterials } from './outline/doubledFaces.ts';
import { buildHull, dropWidthless } from './outline/hull.ts';
import { thinOnFace } from './outline/thinOnFace.ts';
import { balanceOutlineWidths } from './outline/widths.ts';
import { attachOverlays } from './overlays.ts';
import { placeCharacter } from './place.ts';
import { assignRoles, gatherHints } from './roles/assignRoles.ts';
import { findShadeTint } from './shadeTint.ts';
import { summarise } from './survey/summary.ts';
import { surveyCharacter } from './survey/survey.ts';
import { createTexels } from './survey/texels.ts';

export interface PrepareOptions {
  /** The user's corrections, by material name. */
  roles?: Record<string, Role>;
  /** The same by part name, which win over those by material. */
  parts?: Record<string, { role?: Role; hidden?: boolean }>;
  onProgress?(step: string, fraction: number): void;
}

/**
 * Works out all that shading needs. `character` is left as it was, but shares with the result the arrays that
 * need no change. Throws an error that names the file and the cause.
 */
export function prepareCharacter(character: Character, options: PrepareOptions = {}): PreparedCharacter {
  try {
    return prepare(character, options);
  } catch (cause) {
    throw new Error(`${character.fileName}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

function prepare(source: Character, { roles: corrections = {}, onProgress }: PrepareOptions): PreparedCharacter {
  const report: string[] = [];
  onProgress?.('Measuring the model', 0);
  checkCharacter(source);
  const { character, bounds, placement } = placeCharacter(withMaterialFiles(source, report), report);
  const { materials, mesh } = character;
  const survey = surveyCharacter(character);
  const summaries = survey.triangles.map((triangles) => summarise(survey, triangles));

  onProgress?.('Sorting materials', 0.35);
  const hints = gatherHints(character, corrections);
  const face = findFace(survey, hints, bounds);
  const head = face && describeHead(survey, face, report);
  if (!face) report.push('Found no head, so nothing is shaded as a face.');
  const roles = assignRoles(survey, summaries, hints, face, report);
  matchPaintedMaps(character, roles, summaries, report);
  for (const [index, material] of materials.entries()) resolveAlpha(material, roles[index], summaries[index]);

  onProgress?.('Baking the face map', 0.55);
  const found = face?.human ? { face, region: findFaceRegion(survey, face, roles) } : undefined;
  const faceShading = shadeFace(survey, roles, found, report);

  onProgress?.('Smoothing outlines', 0.75);
  balanceOutlineWidths(character, roles, report);
  cullLinedMaterials(survey);
  const hull = buildHull(survey, roles, summaries, report);
  const outlineScales = mesh.outlineScales?.slice() ?? new Float32Array(survey.points.length).fill(1);
  if (found) thinOnFace(outlineScales, survey, found.face, found.region.features);
  dropWidthless(hull, outlineScales);

  const scratch = createTexels(survey.areas.length);
  const parts = roles.map((role, index): Part => {
    const shadeTint = findShadeTint(survey, index, summaries[index], scratch);
    return {
      name: materials[index].name,
      source: index,
      role,
      ...hull.ranges[index],
      ...(shadeTint && { shadeTint }),
      ...(faceShading.baked.has(index) && { bakedFaceMap: true }),
    };
  });
  attachOverlays(survey, parts, found?.face.main.material);
  const tinted = parts.filter(({ shadeTint }) => shadeTint).length;
  if (tinted > 0)
    report.push(`Took the shadow colours of ${tinted} of ${parts.length} materials from the model’s own shading.`);
  onProgress?.('Prepared', 1);
  return {
    character,
    parts,
    smoothNormals: hull.smoothNormals,
    outlineScales,
    hullIndices: hull.indices,
    faceCoords: faceShading.coords,
    placement,
    head,
    bounds,
    report,
  };
}
