import type { Image } from '@celkit/character';
import type { Vec3, Vec4 } from '../modelling/vector.ts';

/** What a brush lays down: each channel that it names, as a byte. Colours are 0xrrggbb, as displayed. */
export interface Ink {
  color?: number;
  glow?: number;
  occlusion?: number;
  /** 128 is neutral, and 0 always in shadow. */
  bias?: number;
  gloss?: number;
  /** The ramp's row, 0..7. */
  region?: number;
  metallic?: number;
  smoothness?: number;
  /** Relief, from which the normal map is made. */
  height?: number;
  coverage?: number;
  pattern?: number;
  /** How lit an eye or the mouth is, wherever the light may be. */
  exposure?: number;
  /** The masks of the expression map. */
  cheek?: number;
  blush?: number;
  gloom?: number;
}

const blanks = {
  base: [255, 255, 255, 255],
  light: [255, 128, 0, 5],
  emission: [0, 0, 0, 255],
  pbr: [0, 128, 255, 255],
  relief: [128, 0, 0, 255],
  stockings: [255, 0, 128, 255],
  // Eyes and mouth throughout, so the face's shadow never crosses them.
  face: [255, 255, 0, 255],
  expression: [0, 0, 0, 255],
} satisfies Record<string, Vec4>;
export type Layer = keyof typeof blanks;

const channels: Record<keyof Ink, [Layer, number]> = {
  color: ['base', 0],
  glow: ['emission', 0],
  occlusion: ['light', 0],
  bias: ['light', 1],
  gloss: ['light', 2],
  region: ['light', 3],
  metallic: ['pbr', 0],
  smoothness: ['pbr', 1],
  height: ['relief', 0],
  coverage: ['stockings', 0],
  pattern: ['stockings', 1],
  exposure: ['face', 1],
  cheek: ['expression', 0],
  blush: ['expression', 1],
  gloom: ['expression', 2],
};

export const bytesOf = (color: number): Vec3 => [color >> 16, (color >> 8) & 255, color & 255];

const wordOf = (bytes: number[]): number => new Int32Array(Uint8Array.from(bytes).buffer)[0];

export function createImage(name: string, width: number, height: number, fill: Vec4 = [0, 0, 0, 255]): Image {
  const data = new Uint8Array(width * height * 4);
  new Int32Array(data.buffer).fill(wordOf(fill));
  return { name, width, height, data };
}

/** Maps of one size that share their UVs, and are painted together. */
export type Atlas<Layers extends Layer> = Record<Layers, Image>;

export function createAtlas<L extends Layer>(name: string, width: number, height: number, layers: L[]): Atlas<L> {
  const entries = layers.map((layer) => [layer, createImage(`${name}-${layer}.png`, width, height, blanks[layer])]);
  return Object.fromEntries(entries);
}

/** An ink's part in one map, as whole texels: its value, and a mask of the channels that it names. */
interface Dab {
  texels: Int32Array;
  value: number;
  mask: number;
}

export function loadBrush(atlas: Partial<Atlas<Layer>>, ink: Ink): Dab[] {
  return Object.entries(atlas).flatMap(([layer, { data }]) => {
    const value = [0, 0, 0, 0];
    const mask = [0, 0, 0, 0];
    for (const [name, amount] of Object.entries(ink) as [keyof Ink, number][]) {
      const [home, first] = channels[name];
      if (home !== layer) continue;
      const bytes =
        name === 'color' || name === 'glow' ? bytesOf(amount) : [name === 'region' ? 32 * amount + 5 : amount];
      value.splice(first, bytes.length, ...bytes);
      mask.fill(255, first, first + bytes.length);
    }
    return wordOf(mask) ? [{ texels: new Int32Array(data.buffer), value: wordOf(value), mask: wordOf(mask) }] : [];
  });
}

/** This is the painting's inner loop, so it blends two channels with each multiplication. */
export function blendRun(dabs: Dab[], first: number, count: number, share: number): void {
  const taken = Math.round(256 * share);
  if (taken === 0) return;
  for (let index = 0; index < dabs.length; index++) {
    const { texels, value, mask } = dabs[index];
    const addedEven = (Math.imul(value & 0xff00ff, taken) + 0x800080) | 0;
    const addedOdd = (Math.imul((value >> 8) & 0xff00ff, taken) + 0x800080) | 0;
    for (let at = first; at < first + count; at++) {
      const old = texels[at];
      const even = ((Math.imul(old & 0xff00ff, 256 - taken) + addedEven) >> 8) & 0xff00ff;
      const odd = (Math.imul((old >> 8) & 0xff00ff, 256 - taken) + addedOdd) & ~0xff00ff;
      texels[at] = (old & ~mask) | ((even | odd) & mask);
    }
  }
}
