import type { Image } from '@celkit/character';
import { createAtlas, createImage } from './atlas.ts';
import { ellipse, without } from './shapes.ts';
import { Tile } from './Tile.ts';

/** A tangent-space normal map, green up, from the heights in an image's red channel. */
export function createNormalMap(name: string, { width, height, data }: Image): Image {
  const normals = createImage(name, width, height, [128, 128, 255, 255]);
  const steepness = 1 / 160;
  for (let texel = width; texel < width * (height - 1); texel++) {
    const x = (data[(texel - 1) * 4] - data[(texel + 1) * 4]) * steepness;
    const y = (data[(texel + width) * 4] - data[(texel - width) * 4]) * steepness;
    const scale = 127 / Math.sqrt(x * x + y * y + 1);
    normals.data[texel * 4] = 128.5 + x * scale;
    normals.data[texel * 4 + 1] = 128.5 + y * scale;
    normals.data[texel * 4 + 2] = 128.5 + scale;
  }
  return normals;
}

/** An additive matcap: a window's glint, and light bounced from below. */
export function createGlint(): Image {
  const atlas = createAtlas('glint', 128, 128, ['base']);
  new Tile(atlas, [0, 0, 128, 128], [-0.88, 0.88, 0.88, -0.88])
    .fill({ color: 0 })
    .paint(without(ellipse(0, 0, 0.95), ellipse(0.1, 0.25, 0.95)), { color: 0x6a5a48 }, { blur: 0.12 })
    .paint(ellipse(0.35, 0.45, 0.26, 0.2), { color: 0xfff4dc }, { blur: 0.08 });
  return { ...atlas.base, name: 'glint-matcap.png' };
}
