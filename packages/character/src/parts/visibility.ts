import type { Character } from '../data/character.ts';
import type { Examination } from '../examine.ts';
import { findFace } from '../face/findFace.ts';
import { placeCharacter, restPositions, visibleBounds } from '../place.ts';
import type { Steps } from '../steps.ts';
import { surveyCharacter } from '../survey/survey.ts';
import { reportGroups } from '../words.ts';
import { type Corrections, own, type PartOutline } from './divide.ts';

/** Shows and hides parts as the user chose. What is left stands on the ground; a helper that is shown never lifts it. */
export function* applyVisibility(
  found: Examination,
  source: Character,
  parts: PartOutline[],
  corrections: Corrections,
  report: string[],
): Steps {
  const changed = parts.filter(
    ({ name, hidden = false }) => (own(corrections.parts, name)?.hidden ?? hidden) !== hidden,
  );
  for (const part of changed) {
    if (part.hidden) delete part.hidden;
    else part.hidden = true;
  }
  reportGroups(
    report,
    changed.map(({ name, hidden }) => [hidden ? 'Hid, as you chose' : 'Showed, as you chose', name]),
  );
  if (changed.some(({ hidden }) => hidden)) {
    const { materials, images, warnings, mesh, morphs } = found.character;
    const unplaced: Character = {
      ...source,
      ...{ materials, images, warnings },
      mesh: { ...source.mesh, indices: mesh.indices, colors: mesh.colors },
      morphs: source.morphs.map((morph, index) => ({ ...morph, materials: morphs[index].materials })),
    };
    const counts = (index: number): boolean =>
      !parts[index].hidden && !found.helpers[parts[index].source]?.hidden && !materials[index].invisible;
    const placed = placeCharacter(unplaced, restPositions(unplaced), counts, []);
    if (placed.placement.some((value, at) => value !== found.placement[at])) {
      Object.assign(found, placed);
      found.survey = yield* surveyCharacter(placed.character, found.hints);
      found.face = yield* findFace(found.survey, found.hints, placed.bounds);
    }
  }
  if (changed.length > 0)
    found.bounds = visibleBounds(found.character, restPositions(found.character), (index) => !parts[index].hidden);
}
