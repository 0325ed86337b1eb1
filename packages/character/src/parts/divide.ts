import type { Character } from '../data/character.ts';
import { type Role, roles } from '../data/material.ts';
import type { Part } from '../data/prepared.ts';
import type { Examination } from '../examine.ts';
import { findFace } from '../face/findFace.ts';
import type { NameHint } from '../roles/names.ts';
import type { Steps } from '../steps.ts';
import { quoted, reportGroups } from '../words.ts';
import { nameParts } from './names.ts';
import { sortTriangles } from './sortTriangles.ts';
import { splitMaterials } from './split.ts';

export interface Corrections {
  /** The user's corrections, by material name. Each applies to all of that material's parts. */
  roles?: Record<string, Role>;
  /** The same by part name, which win over those by material. */
  parts?: Record<string, { role?: Role; hidden?: boolean }>;
}

export type PartOutline = Pick<Part, 'name' | 'source' | 'hidden' | 'helper'>;

/**
 * Splits the examined character's materials into parts, and brings its hints and face up to date. Corrections
 * apply only afterwards, so that none can rename or renumber a part.
 */
export function* divideIntoParts(found: Examination, corrections: Corrections, report: string[]): Steps<PartOutline[]> {
  const { character, survey, helpers, hints, face } = found;
  const sources = character.materials;
  const sortings = face?.human ? yield* sortTriangles(survey, hints, face) : [];
  yield;
  const origins = yield* splitMaterials(survey, sortings);
  const names = nameParts(sources, origins);
  found.hints = origins.map(({ source, role }, index): NameHint => {
    const chosen =
      checkRole(character, names[index], own(corrections.parts, names[index])?.role) ??
      checkRole(character, sources[source].name, own(corrections.roles, sources[source].name));
    if (chosen) return { role: chosen, trusted: true, settled: 'as you chose', absent: hints[source].absent };
    return role ? { role, trusted: true, settled: 'by its pieces’ bones, position and colour' } : hints[source];
  });
  const split = sources.filter((_, source) => (sortings[source]?.size ?? 0) > 1).map(({ name }) => name);
  if (split.length > 0) report.push(`Split into parts: ${quoted(split)}.`);
  reportGroups(
    report,
    origins.flatMap(({ source }, index) => (helpers[source] ? [[helpers[source].decision, names[index]]] : [])),
  );
  yield;
  if (found.hints.some((hint, index) => hint !== hints[index]))
    found.face = yield* findFace(survey, found.hints, found.bounds);

  return origins.map(({ source }, index) => {
    const { hidden = sources[source].invisible, helper } = helpers[source] ?? {};
    return { name: names[index], source, ...(hidden && { hidden }), ...(helper && { helper }) };
  });
}

/** A material may be called "constructor". */
export function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

function checkRole({ warnings }: Character, name: string, role: Role | undefined): Role | undefined {
  if (role === undefined || roles.includes(role)) return role;
  const warning = `Ignored the role for "${name}": it must be one of ${roles.join(', ')}.`;
  if (!warnings.includes(warning)) warnings.push(warning);
  return undefined;
}
