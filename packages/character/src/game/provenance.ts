import type { Character } from '../data/character.ts';
import { type Game, games } from '../data/material.ts';
import { findBaseMaps } from '../maps/baseMaps.ts';
import { nameKey } from '../maps/mapNames.ts';
import { withMaterialFiles } from '../maps/materialFiles.ts';
import { giveStatedMaps } from '../maps/statedMaps.ts';
import { applyUnityMaterials } from '../maps/unityMaterials.ts';
import type { Corrections } from '../stored/stored.ts';
import { stemOf } from '../words.ts';
import { findExpressionPatches } from './expressionAtlas.ts';
import { applyGameMaterials } from './materials.ts';
import type { Profile } from './profile.ts';
import { profiles } from './profiles/index.ts';
import { type Origin, recogniseGame, type Verdict } from './recognise.ts';
import { findVertexData, settleVertexColors } from './vertexData.ts';

/** What the user says of a model's files. */
export interface Statements extends Pick<Corrections, 'game' | 'textures'> {
  /** The materials to which a look gives a base map, and the images that it names. Neither needs a warning. */
  lookSettles?: string[];
}

/** The images that must be loaded for them. */
export function statedFiles({ textures = {} }: Statements = {}): string[] {
  return Object.values(textures).flatMap(Object.values);
}

/** What is known of where a model comes from, before its parts and maps are. */
export interface Provenance {
  origin: Origin;
  early: Verdict;
  /** The games whose conventions may hold: one if it is known, else those that share its vertex colours. */
  candidates: Profile[];
  /** `Statements.lookSettles`, each as a `nameKey` without its extension. */
  settled: Set<string>;
}

/** A copy whose materials have their files and base maps, and are as their game's shader would have them. */
export function readProvenance(source: Character, statements: Statements, report: string[]): [Character, Provenance] {
  const { game: stated, textures = {}, lookSettles = [] } = statements;
  if (stated !== undefined && stated !== 'none' && !games.includes(stated))
    throw new Error(`the game cannot be "${stated}". Choose from ${games.join(', ')} and none`);
  const settled = new Set(lookSettles.map((name) => nameKey(stemOf(name))));
  const character = withMaterialFiles(source);
  const based = giveStatedMaps(character, textures, report);
  const { game: byNames } = recogniseGame(character, { stated });
  findBaseMaps(character, based, byNames && profiles[byNames], report);

  // A file that says its colours are data, but has other values, has conventions of its own.
  const found = findVertexData(character);
  const isOwn = !found?.length && character.materials.some(({ vertexColors }) => vertexColors === 'data');
  const byVertices = isOwn ? undefined : stated === 'none' && found ? [] : found;
  const origin = { stated, byVertices, isOwn };
  const early = recogniseGame(character, origin);
  const likely: Game[] = early.game ? [early.game] : (byVertices ?? []);
  const candidates = likely.map((game) => profiles[game]);
  settleVertexColors(character, byVertices, early.game, report);
  // A model that names no texture may have had its colours baked into its vertices.
  for (const [index, material] of character.materials.entries()) {
    const { maps, lostBase } = source.materials[index];
    if (material.vertexColors === 'tint' && material.maps.base && !maps.base && !lostBase)
      material.vertexColors = 'none';
  }
  if (early.game) findExpressionPatches(character, profiles[early.game], report);
  applyUnityMaterials(character);
  if (candidates.length > 0) applyGameMaterials(character, candidates, report);
  return [character, { origin, early, candidates, settled }];
}
