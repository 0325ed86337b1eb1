import type { Character } from './data/character.ts';

/** Loading refuses a mislabelled file, so the name can be trusted. */
export function isMmd({ fileName, stored }: Character): boolean {
  return /\.pm[xd]$/i.test(stored?.madeFrom ?? fileName);
}
