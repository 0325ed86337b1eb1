import type { Character } from '../data/character.ts';
import { type Game, games } from '../data/material.ts';
import { gameOfMaterialFiles } from '../maps/detectLayout.ts';
import { profiles } from './profiles/index.ts';
import { findVertexData } from './vertexData.ts';

export interface Conventions {
  game: Game;
  /** What tells one game from the other. Absent for a guess, which painted maps overrule. */
  evidence?: string;
}

export function gameOfTexture(name: string): Game | undefined {
  return games.find((game) => profiles[game].signs.textureName.test(name));
}

/** Whether the model was authored to a game's conventions. If so, its vertex colours become data. */
export function recogniseGame(character: Character, report: string[]): Conventions | undefined {
  const { materials, images, skeleton } = character;
  const data = findVertexData(character);
  // A file that says its colours are data, but has other values, has conventions of its own.
  if (!data && materials.some(({ vertexColors }) => vertexColors === 'data')) return undefined;
  if (data) {
    character.mesh = { ...character.mesh, colors: data.colors };
    for (const material of materials) if (material.vertexColors === 'tint') material.vertexColors = 'data';
    report.push('Took the vertex colours for shading controls, not tints, as they have the games’ values.');
  }
  const byFiles = gameOfMaterialFiles(materials.flatMap(({ file }) => file ?? []));
  if (byFiles) return { game: byFiles, evidence: 'its material JSON' };
  const bases = materials.flatMap(({ maps }) => (maps.base ? images[maps.base.image].name : []));
  const byTextures = bases.map(gameOfTexture).find(Boolean);
  if (byTextures) return { game: byTextures, evidence: 'the names of its textures' };
  if (!data) return undefined;
  const byRig = games.findLast((game) => skeleton.bones.some(({ name }) => profiles[game].signs.headBone.test(name)));
  const byColors = games.find((game) => 'rampWidth' in profiles[game].vertexChannels === data.hasRampWidths);
  return byColors && { game: byRig ?? byColors };
}

/** `layout` is that of the painted maps that were found beside the model. */
export function settleGame(
  conventions: Conventions | undefined,
  layout: string | undefined,
  report: string[],
): Game | undefined {
  const byMaps = conventions?.evidence ? undefined : games.find((game) => game === layout);
  const game = byMaps ?? conventions?.game;
  const evidence = byMaps ? 'its painted maps' : (conventions?.evidence ?? 'its bones and vertex colours');
  if (game) report.push(`It follows ${profiles[game].title}’s conventions, by ${evidence}.`);
  return game;
}
