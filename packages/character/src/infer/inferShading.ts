import type { Head, Part } from '../data/prepared.ts';
import type { Steps } from '../steps.ts';
import type { Survey } from '../survey/survey.ts';
import { quoted } from '../words.ts';
import { findPaintedHighlight } from './hairHighlight.ts';
import { inferLastingShadow } from './lastingShadow.ts';
import { inferMetal } from './metal.ts';
import { isSheer } from './sheer.ts';

/**
 * Works out what a light map would say, for the parts that have none. Sets `sheer`, `paintedHighlight` and the
 * `metalMask` slot, and gives the lasting shadow if there is any.
 */
export function* inferShading(
  survey: Survey,
  parts: Part[],
  head: Head | undefined,
  faceCoords: Float32Array,
  report: string[],
): Steps<Float32Array | undefined> {
  const { materials, mesh } = survey.character;
  const shown = [...parts.keys()].filter(
    (part) => !parts[part].hidden && !parts[part].helper && materials[part].baseColor[3] > 0,
  );
  const plain = shown.filter((part) => !materials[part].maps.light);
  const withRole = (pattern: RegExp): number[] => plain.filter((part) => pattern.test(parts[part].role));
  const namesOf = (list: number[]): string => quoted(list.map((part) => parts[part].name));
  let height = 0;
  for (const part of shown)
    for (const triangle of survey.triangles[part])
      height = Math.max(height, mesh.positions[mesh.indices[triangle * 3] * 3 + 1]);
  if (plain.length === 0 || height === 0) return undefined;

  const sheer = withRole(/cloth|skin/).filter((part) => isSheer(survey, part, parts[part].role, height));
  for (const part of sheer) parts[part].sheer = true;
  if (sheer.length > 0) report.push(`Took ${namesOf(sheer)} for sheer stockings.`);

  const hair = withRole(/hair/);
  const source = findPaintedHighlight(survey, parts, hair, head);
  for (const part of source ? hair : []) parts[part].paintedHighlight = true;
  if (source) report.push(`The hair has a highlight of its own, in ${source}, so celkit adds none.`);
  yield;

  const metal = yield* inferMetal(
    survey,
    withRole(/cloth|accessory/).filter((part) => !parts[part].sheer),
    height,
  );
  if (metal.length > 0) report.push(`Found metal on ${namesOf(metal)}, by its colour or name.`);

  const blockers = shown.filter((part) => /face|skin|cloth|accessory/.test(parts[part].role));
  const receivers = withRole(/face|skin|cloth/);
  const shadow = yield* inferLastingShadow(survey, parts, { blockers, receivers, height, head, faceCoords });
  if (shadow) report.push(`Laid lasting shadow ${shadow.places.join(' and ')}.`);
  return shadow?.factors;
}
