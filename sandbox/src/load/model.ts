import type { Character } from '@celkit/character';

/** What a format's loader makes of a file. */
export type Model = Omit<Character, 'fileName' | 'images' | 'warnings'>;
