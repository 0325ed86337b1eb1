import type { Ink } from './painting/atlas.ts';

/** The rows of the body's ramps, in order. Shaders take region 5 for metal. */
export const regions = { skin: 0, linen: 1, wool: 2, silk: 3, leather: 4, metal: 5, tights: 6, gem: 7 } as const;

export const inks = {
  skin: { color: 0xffeadf, region: regions.skin, gloss: 0 },
  ivory: { color: 0xfcf5e8, region: regions.linen, bias: 106, gloss: 0 },
  white: { color: 0xffffff, region: regions.linen, gloss: 0 },
  teal: { color: 0x2a8794, region: regions.wool, bias: 112, gloss: 0 },
  navy: { color: 0x2c3f63, region: regions.wool, gloss: 0 },
  coral: { color: 0xee5a5a, region: regions.silk, gloss: 40 },
  leather: { color: 0x94593c, region: regions.leather, bias: 112, gloss: 60, smoothness: 140 },
  darkLeather: { color: 0x54342e, region: regions.leather, gloss: 40, smoothness: 110 },
  gold: { color: 0xf5c665, region: regions.metal, gloss: 230 },
  /** Gold thread, which stays in its cloth's region. */
  braid: { color: 0xf3cb78 },
} satisfies Record<string, Ink>;

export const hairColors = { root: 0xf7a262, main: 0xffbd7e, tip: 0xffe9c9, deep: 0xe07f55, cream: 0xfff8ec } as const;
