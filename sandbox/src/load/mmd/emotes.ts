import { baseName } from '../input/paths.ts';
import type { MmdMaterial, MmdMorph, Tint } from './model.ts';

/** What morphs and textures call gloom, anger, a blush, tears and sweat. */
const emotes = [
  /青ざめ|青褪|あおざめ|どんより|がーん|ガーン|aozame|donyori|pale(?!t)|gloom/i,
  /いらいら|イライラ|怒|iraira|ikari|ang(er|ry)/i,
  /照れ|てれ|頬染|赤面|(?<![a-z])tere|hoho|cheek|blush/i,
  /涙|なみだ|namida|tear/i,
  /汗|(?<![a-z])ase(?![a-z])|sweat/i,
];

/**
 * PMD cannot morph a material. Saving a PMX as PMD leaves the morphs that fade an emote's overlay in as empty ones,
 * and the overlay showing. Where such a morph and a lineless material's texture name the same emote, this ties them
 * together again.
 */
export function restoreEmotes(materials: MmdMaterial[], morphs: MmdMorph[]): void {
  for (const emote of emotes) {
    const emptied = morphs.filter(({ name, positions }) => positions?.vertices.length === 0 && emote.test(name));
    if (emptied.length === 0) continue;
    const tints = materials.flatMap(({ texture = '', edgeSize, diffuse }, material): Tint[] => {
      if (edgeSize > 0 || !emote.test(baseName(texture))) return [];
      const none: Tint['diffuse'] = [0, 0, 0, 0];
      const alpha = diffuse[3];
      diffuse[3] = 0;
      const unchanged = { edgeColor: none, edgeSize: 0, texture: none, sphere: none };
      return [{ material, add: true, diffuse: [0, 0, 0, alpha], ambient: [0, 0, 0], ...unchanged }];
    });
    if (tints.length > 0) for (const morph of emptied) morph.tints = tints;
  }
}
