import { resolveAlpha, vanishingWarning } from './alpha.ts';
import type { Character } from './data/character.ts';
import type { Part, PreparedCharacter } from './data/prepared.ts';
import { examine } from './examine.ts';
import { shadeFace } from './face/faceMap.ts';
import { findFaceRegion } from './face/faceRegion.ts';
import { describeHead, warnOfNoFace } from './face/head.ts';
import { settleBaseAlpha } from './game/materials.ts';
import { profiles } from './game/profiles/index.ts';
import type { Statements } from './game/provenance.ts';
import { explainVerdict } from './game/recognise.ts';
import { settleVertexColors } from './game/vertexData.ts';
import { inferShading } from './infer/inferShading.ts';
import { warnOfBareParts } from './maps/baseMaps.ts';
import { nameKey } from './maps/mapNames.ts';
import { matchPaintedMaps } from './maps/matchMaps.ts';
import { settleSides } from './outline/doubledFaces.ts';
import { buildHull, dropWidthless } from './outline/hull.ts';
import { thinOnFace } from './outline/thinOnFace.ts';
import { balanceOutlineWidths, vertexOutlineScales } from './outline/widths.ts';
import { attachOverlays } from './overlays.ts';
import { type Corrections, divideIntoParts } from './parts/divide.ts';
import { hideStrandedEmotes } from './parts/emotes.ts';
import { applyVisibility } from './parts/visibility.ts';
import { assignRoles } from './roles/assignRoles.ts';
import { findShadeTint } from './shadeTint.ts';
import { runThrough, type Steps } from './steps.ts';
import { keepStoredFaceMap, restorePrepared, withStoredCorrections } from './stored/restore.ts';
import { type Summary, summarise } from './survey/summary.ts';
import { createTexels } from './survey/texels.ts';
import { stemOf } from './words.ts';

export interface PrepareOptions extends Corrections, Statements {
  onProgress?(step: string, fraction: number): void;
}

/**
 * Works out all that shading needs. `character` is left as it was, but shares with the result the arrays that
 * need no change. Throws an error that names the file and the cause.
 */
export function prepareCharacter(character: Character, options: PrepareOptions = {}): PreparedCharacter {
  return runThrough(prepareInSteps(character, options));
}

/** `prepareCharacter` in short steps, for a host that must keep its thread responsive. */
export function* prepareInSteps(character: Character, options: PrepareOptions = {}): Steps<PreparedCharacter> {
  try {
    let prepared = restorePrepared(character, options);
    if (!prepared) {
      prepared = yield* prepare(character, withStoredCorrections(character, options));
      keepStoredFaceMap(prepared, character);
    }
    options.onProgress?.('Prepared', 1);
    return prepared;
  } catch (cause) {
    throw new Error(`${character.fileName}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

function* prepare(source: Character, { onProgress, ...corrections }: PrepareOptions): Steps<PreparedCharacter> {
  const report: string[] = [];
  onProgress?.('Measuring the model', 0);
  const found = yield* examine(source, report, corrections);

  onProgress?.('Sorting materials', 0.35);
  const outlines = yield* divideIntoParts(found, corrections, report);
  hideStrandedEmotes(found, outlines, report);
  yield* applyVisibility(found, source, outlines, corrections, report);
  const { character, survey, face, bounds, placement } = found;
  const { materials } = character;
  const names = outlines.map(({ name }) => name);
  const summaries: Summary[] = [];
  for (const triangles of survey.triangles) {
    summaries.push(summarise(survey, triangles));
    yield;
  }
  const head = face && describeHead(survey, face, names, report);
  if (!face) report.push('Found no head, so nothing is shaded as a face.');
  if (!face?.human) warnOfNoFace(found);
  const roles = yield* assignRoles(found, summaries, names, report);
  const parts = outlines.map(
    (outline, index): Part => ({ ...outline, role: roles[index], hullStart: 0, hullCount: 0 }),
  );

  const { provenance } = found;
  const verdict = matchPaintedMaps(character, provenance, roles, summaries, report);
  const { game } = verdict;
  report.push(...explainVerdict(verdict));
  yield;
  if (game && !provenance.early.game) settleVertexColors(character, provenance.origin.byVertices, game, report);
  const needsBase = (index: number): boolean =>
    !parts[index].hidden && !parts[index].helper && !provenance.settled.has(nameKey(stemOf(materials[index].name)));
  warnOfBareParts(character, needsBase, game !== undefined);
  for (const [index, material] of materials.entries()) {
    resolveAlpha(material, roles[index], summaries[index]);
    const warning = parts[index].hidden ? undefined : vanishingWarning(material, roles[index], summaries[index]);
    if (warning && !character.warnings.includes(warning)) character.warnings.push(warning);
  }
  settleBaseAlpha(materials, roles, face && materials[face.main.material], game && profiles[game], report);

  onProgress?.('Baking the face map', 0.55);
  const human = face?.human ? { face, region: findFaceRegion(survey, face, roles) } : undefined;
  // The games shade ears and irises by their own maps, and a baked one would not agree with the painted face.
  if (human && provenance.candidates.length > 0 && materials[human.face.main.material].maps.face)
    human.region.materials = [];
  yield;
  const faceShading = shadeFace(survey, roles, human, game, report);
  yield;

  onProgress?.('Smoothing outlines', 0.75);
  const outlineScales = vertexOutlineScales(character);
  balanceOutlineWidths(character, roles, report);
  settleSides(survey, parts, report);
  const hull = yield* buildHull(survey, parts, summaries, report);
  if (human) yield* thinOnFace(outlineScales, survey, human.face, human.region.features);
  dropWidthless(hull, outlineScales);

  const scratch = createTexels(survey.areas.length);
  for (const [index, part] of parts.entries()) {
    yield;
    const shadeTint = findShadeTint(survey, index, summaries[index], scratch);
    Object.assign(part, hull.ranges[index], shadeTint && { shadeTint });
    if (faceShading.baked.has(index)) part.bakedFaceMap = true;
  }
  attachOverlays(survey, parts, human?.face.main.material);
  const tinted = parts.filter(({ shadeTint }) => shadeTint).length;
  if (tinted > 0)
    report.push(`Took the shadow colours of ${tinted} of ${parts.length} parts from the model’s own shading.`);

  onProgress?.('Inferring what a light map would say', 0.9);
  const lastingShadow = yield* inferShading(survey, parts, head, faceShading.coords, report);
  return {
    character,
    parts,
    smoothNormals: hull.smoothNormals,
    outlineScales,
    hullIndices: hull.indices,
    faceCoords: faceShading.coords,
    ...(lastingShadow && { lastingShadow }),
    ...(faceShading.projection && { faceProjection: faceShading.projection }),
    ...(game && { game }),
    placement,
    head,
    bounds,
    report,
  };
}
