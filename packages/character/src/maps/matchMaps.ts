import type { Character } from '../data/character.ts';
import type { Role } from '../data/material.ts';
import { defaultLayout, profiles } from '../game/profiles/index.ts';
import type { Provenance } from '../game/provenance.ts';
import { isGamesMap, recogniseGame, type Verdict } from '../game/recognise.ts';
import type { Summary } from '../survey/summary.ts';
import { quoted, remedies } from '../words.ts';
import { fitToAtlases } from './edgeFit.ts';
import { Matcher } from './Matcher.ts';
import { adoptFilesByMaps } from './materialFiles.ts';
import { withFullNormals } from './mendMaps.ts';
import { findPaintedMaps } from './paintedMaps.ts';
import { shareSkinRegion } from './skinRegion.ts';
import { describeTargets } from './targets.ts';
import { explainUnused } from './unusedMaps.ts';

/**
 * Gives materials the painted maps that lay beside the model, and settles its game with their help. Maps that a
 * material already has are kept. `settled` has the names of images that a look assigns.
 */
export function matchPaintedMaps(
  character: Character,
  { origin, early, settled }: Provenance,
  roles: Role[],
  summaries: Summary[],
  report: string[],
): Verdict {
  const { images, materials, warnings } = character;
  const all = findPaintedMaps(character, early.game);
  // Vertex data of no known kind is a sign that the maps' channels are unknown too.
  const isForeign =
    origin.stated === 'none' ||
    (!early.game && origin.byVertices?.length === 0 && !all.some(({ image }) => isGamesMap(images[image])));
  const painted = isForeign ? all.filter(({ kind }) => kind === 'base' || kind === 'normal') : all;
  const foreign = all.filter(({ kind, byContent }) => isForeign && !byContent && /light|face/.test(kind));
  if (foreign.length > 0 && !origin.stated)
    warnings.push(
      `Left ${quoted(foreign.map(({ path }) => path))} unused, as the model is of no game whose channels celkit knows. ${remedies.game}`,
    );

  let verdict = early;
  if (painted.some(({ kind }) => kind !== 'base')) {
    const targets = describeTargets(character, roles, summaries);
    const largestFirst = targets.toSorted((a, b) => b.area - a.area);
    const atlases = new Set(largestFirst.flatMap(({ material }) => material.maps.base?.image ?? []));
    const turned = fitToAtlases(painted, [...atlases], images);
    const matcher = new Matcher(character, painted, largestFirst);
    for (const target of targets) matcher.giveOwnMaps(target, report);
    adoptFilesByMaps(character, report);
    verdict = recogniseGame(
      character,
      origin,
      matcher.sharedMaps().map(({ image }) => images[image]),
    );
    const layout = verdict.likeliest[0] ?? defaultLayout;
    const isServed = matcher.giveSharedMaps(targets, layout);
    if (profiles[layout].skinRegionVaries) shareSkinRegion(character, roles);
    if (isServed && verdict.game) report.push(`Read the painted maps as ${profiles[layout].title}’s.`);
    else if (
      isServed &&
      materials.some(({ maps }) => maps.light) &&
      !materials.some(({ mapLayout }) => mapLayout && mapLayout !== layout)
    )
      warnings.push(`Read the light maps as ${profiles[layout].title}’s, which is a guess. ${remedies.game}`);

    const { uses } = matcher;
    const upright = turned.filter((map) => uses.has(map)).map(({ path }) => path);
    if (upright.length > 0) report.push(`Turned ${quoted(upright)} upright.`);
    const unused = explainUnused(
      painted.filter(({ key }) => !settled.has(key)),
      uses,
      images,
      isServed,
    );
    report.push(...uses.sentences(images), ...unused.report);
    warnings.push(...unused.warnings);
  } else {
    adoptFilesByMaps(character, report);
    verdict = recogniseGame(character, origin);
  }
  const keepsBlue = verdict.game && Object.values(profiles[verdict.game].channels).includes('normal.b');
  for (const image of new Set(materials.flatMap(({ maps }) => (keepsBlue ? [] : (maps.normal?.image ?? [])))))
    images[image] = withFullNormals(images[image]);
  return verdict;
}
