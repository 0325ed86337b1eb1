import type { Character } from '../data/character.ts';
import type { PreparedCharacter } from '../data/prepared.ts';
import { gameOfMaterialFiles } from '../maps/detectLayout.ts';
import { findVertexData } from './vertexData.ts';

export type Game = NonNullable<PreparedCharacter['game']>;

export interface Conventions {
  game: Game;
  /** What tells one game from the other. Absent for a guess, which painted maps overrule. */
  evidence?: string;
}

export const gameTitles: Record<Game, string> = { 'star-rail': 'Star Rail', genshin: 'Genshin' };

const textureNames: [Game, RegExp][] = [
  ['genshin', /_Tex_(Body|Hair|Face)\d*_Diffuse/i],
  ['star-rail', /_\d\d_(Body|Hair|Face)\d*_Color/i],
];
const rigNames: [Game, RegExp][] = [
  ['genshin', /^Bip001.Head$/],
  ['star-rail', /^Head_M$/],
];

export function gameOfTexture(name: string): Game | undefined {
  return textureNames.find(([, pattern]) => pattern.test(name))?.[0];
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
  const byRig = rigNames.find(([, pattern]) => skeleton.bones.some(({ name }) => pattern.test(name)));
  return { game: byRig?.[0] ?? (data.hasRampWidths ? 'genshin' : 'star-rail') };
}

/** `layout` is that of the painted maps that were found beside the model. */
export function settleGame(
  conventions: Conventions | undefined,
  layout: string | undefined,
  report: string[],
): Game | undefined {
  const byMaps = !conventions?.evidence && (layout === 'genshin' || layout === 'star-rail') ? layout : undefined;
  const game = byMaps ?? conventions?.game;
  const evidence = byMaps ? 'its painted maps' : (conventions?.evidence ?? 'its bones and vertex colours');
  if (game) report.push(`It follows ${gameTitles[game]}’s conventions, by ${evidence}.`);
  return game;
}
