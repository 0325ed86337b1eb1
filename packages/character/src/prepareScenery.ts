import { mat4 } from 'gl-matrix';
import { resolveAlpha } from './alpha.ts';
import { checkCharacter } from './check.ts';
import type { Character } from './data/character.ts';
import type { Role } from './data/material.ts';
import type { Part, PreparedCharacter } from './data/prepared.ts';
import { buildHull, dropWidthless } from './outline/hull.ts';
import { vertexOutlineScales } from './outline/widths.ts';
import type { Corrections } from './parts/divide.ts';
import { moveCharacter, restPositions, visibleBounds } from './place.ts';
import { roleFromName } from './roles/names.ts';
import type { Steps } from './steps.ts';
import { summarise } from './survey/summary.ts';
import { surveyCharacter } from './survey/survey.ts';

export interface SceneryOptions extends Corrections {
  /** Set for what a character wears or holds: her metres to one of its units. Its materials' names then give roles. */
  wornScale?: number;
}

function wornRole(name: string, isSkinned: boolean): Role {
  const named = roleFromName(name);
  if (named === 'hair' || named === 'skin' || named === 'cloth' || named === 'accessory') return named;
  return isSkinned ? 'cloth' : 'accessory';
}

/** Prepares what is no character: each material is one part, with an outline. Nothing is turned, and no face is sought. */
export function* prepareSceneryInSteps(source: Character, options: SceneryOptions = {}): Steps<PreparedCharacter> {
  checkCharacter(source);
  const { wornScale } = options;
  const scale = wornScale ?? 1;
  const { min, max } = visibleBounds(source, restPositions(source), () => true);
  const placement = mat4.fromScaling([], [scale, scale, scale]);
  // A dissolve runs up from y = 0.
  mat4.translate(placement, placement, [0, -min[1], 0]);
  const character = moveCharacter(source, placement);
  const { materials, mesh } = character;
  const hints = materials.map(() => ({ role: 'cloth' as const, trusted: true, settled: 'as scenery' }));
  const survey = yield* surveyCharacter(character, hints);
  const summaries = survey.triangles.map((triangles) => summarise(survey, triangles));
  yield;

  const isSkinned = mesh.weights.some((weight) => weight > 0 && weight < 1);
  const uses = new Map<string, number>();
  const parts = materials.map((material, index): Part => {
    const count = (uses.get(material.name) ?? 0) + 1;
    uses.set(material.name, count);
    const name = count > 1 ? `${material.name} ${count}` : material.name;
    const stated = { ...options.parts?.[material.name], ...options.parts?.[name] };
    const usual = wornScale === undefined ? 'cloth' : wornRole(material.name, isSkinned);
    const role = stated.role ?? options.roles?.[material.name] ?? usual;
    resolveAlpha(material, role, summaries[index]);
    return { name, source: index, role, hidden: stated.hidden, hullStart: 0, hullCount: 0 };
  });
  const report: string[] = [];
  const outlineScales = vertexOutlineScales(character);
  const hull = yield* buildHull(survey, parts, summaries, report);
  dropWidthless(hull, outlineScales);
  return {
    character,
    parts: parts.map((part, index) => ({ ...part, ...hull.ranges[index] })),
    smoothNormals: hull.smoothNormals,
    outlineScales,
    hullIndices: hull.indices,
    faceCoords: new Float32Array(mesh.positions.length),
    placement: Float32Array.from(placement),
    bounds: {
      min: [scale * min[0], 0, scale * min[2]],
      max: [scale * max[0], Math.max(scale * (max[1] - min[1]), 1e-3), scale * max[2]],
    },
    report,
  };
}
