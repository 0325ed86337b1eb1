import { openLayers } from './alpha.ts';
import { checkCharacter } from './check.ts';
import type { Character } from './data/character.ts';
import type { Face } from './face/face.ts';
import { findFace } from './face/findFace.ts';
import { findHelpers, type Helper } from './game/helpers.ts';
import { type Provenance, readProvenance, type Statements } from './game/provenance.ts';
import { type Placed, placeCharacter, restPositions } from './place.ts';
import { doubtDetailNames, doubtSkinNames } from './roles/doubtNames.ts';
import { hintsFromNames, type NameHint } from './roles/names.ts';
import { runThrough, type Steps } from './steps.ts';
import { type Survey, surveyCharacter } from './survey/survey.ts';

/** What a model is, before any correction. The lists have an item for each of the source's materials. */
export interface Examination extends Placed {
  provenance: Provenance;
  helpers: (Helper | undefined)[];
  hints: NameHint[];
  survey: Survey;
  face?: Face;
}

export function* examine(source: Character, report: string[], statements: Statements = {}): Steps<Examination> {
  checkCharacter(source);
  yield;
  const [character, provenance] = readProvenance(source, statements, report);
  const rest = restPositions(character);
  yield;
  const helpers = findHelpers(character, rest, provenance.candidates);
  yield;
  const placed = placeCharacter(
    character,
    rest,
    (index) => !helpers[index]?.hidden && !character.materials[index].invisible,
    report,
  );
  yield;

  const hints = hintsFromNames(character).map((hint, index): NameHint => {
    const helper = helpers[index];
    const { role } = character.materials[index];
    if (helper) return { role: helper.role, trusted: true, settled: 'as a helper', absent: true };
    return role ? { role, trusted: true, settled: 'as the file chose' } : hint;
  });
  openLayers(placed.character, hints);
  const survey = yield* surveyCharacter(placed.character, hints);
  yield;
  let face = yield* findFace(survey, hints, placed.bounds);
  if (face?.human && doubtDetailNames(survey, hints, face)) face = yield* findFace(survey, hints, placed.bounds);
  if (face?.human) doubtSkinNames(survey, hints, face);
  return { ...placed, provenance, helpers, hints, survey, face };
}

/** The triangles of the face's skin, by their numbers in `character.mesh`, and the placement that faces it to +Z. */
export function findFaceSkin(character: Character): { triangles: number[]; placement: Float32Array } | undefined {
  const { face, placement } = runThrough(examine(character, []));
  return face && { triangles: face.skin, placement };
}
