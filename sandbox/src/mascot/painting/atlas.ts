import type { Image } from '@celkit/character';
import { mix, smoothstep, type Vec2, type Vec3, type Vec4 } from '../modelling/vector.ts';
import type { Bounds, Shape } from './shapes.ts';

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
}

export interface Brush {
  opacity?: number;
  /** Half the width of the soft edge, in the tile's units. */
  blur?: number;
  within?: Shape;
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
} satisfies Record<string, Vec4>;
type Layer = keyof typeof blanks;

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
};

/** Texels round each tile that take its paint, so that filtering never reaches a neighbour. */
const gutter = 8;

export const bytesOf = (color: number): Vec3 => [color >> 16, (color >> 8) & 255, color & 255];

export function createImage(name: string, width: number, height: number, fill: Vec4 = [0, 0, 0, 255]): Image {
  const data = new Uint8Array(width * height * 4);
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.from(fill).buffer)[0]);
  return { name, width, height, data };
}

/** Maps of one size that share their UVs, and are painted together. */
export type Atlas<Layers extends Layer> = Record<Layers, Image>;

export function createAtlas<L extends Layer>(name: string, width: number, height: number, layers: L[]): Atlas<L> {
  const entries = layers.map((layer) => [layer, createImage(`${name}-${layer}.png`, width, height, blanks[layer])]);
  return Object.fromEntries(entries);
}

/** A rectangle of an atlas with coordinates of its own: `view` gives them at its top left and bottom right. */
export class Tile {
  private readonly atlas: Partial<Atlas<Layer>>;
  private readonly size: Vec2;
  private readonly rect: Vec4;
  private readonly origin: Vec2;
  /** Texels to one of the tile's units. */
  private readonly scale: Vec2;

  constructor(atlas: Partial<Atlas<Layer>>, rect: Vec4, view: Bounds = [0, 0, 100, 100]) {
    const [{ width, height }] = Object.values(atlas);
    this.atlas = atlas;
    this.size = [width, height];
    this.rect = rect;
    this.scale = [(rect[2] - 2 * gutter) / (view[2] - view[0]), (rect[3] - 2 * gutter) / (view[3] - view[1])];
    this.origin = [rect[0] + gutter - view[0] * this.scale[0], rect[1] + gutter - view[1] * this.scale[1]];
  }

  /** Stretches the tile over a surface. */
  readonly uv = (u: number, v: number): Vec2 => [
    (this.rect[0] + mix(gutter, this.rect[2] - gutter, u)) / this.size[0],
    (this.rect[1] + mix(gutter, this.rect[3] - gutter, v)) / this.size[1],
  ];

  /** The UV of a point in the tile's units. */
  at(x: number, y: number): Vec2 {
    return [(this.origin[0] + x * this.scale[0]) / this.size[0], (this.origin[1] + y * this.scale[1]) / this.size[1]];
  }

  fill(ink: Ink): this {
    return this.paintRows(ink, () => 1);
  }

  /** A wash that grows from nothing at one y to `opacity` at another, and beyond. */
  fade(fromY: number, toY: number, ink: Ink, opacity = 1): this {
    return this.paintRows(ink, (y) => opacity * smoothstep(fromY, toY, y));
  }

  stripe(minY: number, maxY: number, ink: Ink): this {
    const edge = 0.7 / Math.abs(this.scale[1]);
    return this.paintRows(ink, (y) => smoothstep(edge, -edge, Math.max(minY - y, y - maxY)));
  }

  paint(shape: Shape, ink: Ink, { opacity = 1, blur = 0, within }: Brush = {}): this {
    const { origin, scale } = this;
    const texel = 0.8 / Math.sqrt(Math.abs(scale[0] * scale[1]));
    const edge = Math.max(blur, texel);
    const [left, right] = this.span(0, shape.bounds[0] - edge, shape.bounds[2] + edge);
    const [top, bottom] = this.span(1, shape.bounds[1] - edge, shape.bounds[3] + edge);
    const targets = this.targets(ink);
    for (let row = top; row < bottom; row++) {
      const y = (row + 0.5 - origin[1]) / scale[1];
      for (let column = left; column < right; column++) {
        const x = (column + 0.5 - origin[0]) / scale[0];
        const distance = shape.distance(x, y);
        if (distance >= edge) {
          // Stride over empty space, cautiously, as distances are estimates.
          column += Math.min(Math.floor(0.4 * (distance - edge) * Math.abs(scale[0])), 12);
          continue;
        }
        let share = opacity * smoothstep(edge, -edge, distance);
        if (within) share *= smoothstep(texel, -texel, within.distance(x, y));
        const start = (row * this.size[0] + column) * 4;
        for (let index = 0; index < targets.length; index++) {
          const { data, channel, value } = targets[index];
          data[start + channel] += (value - data[start + channel]) * share + 0.5;
        }
      }
    }
    return this;
  }

  private paintRows(ink: Ink, shareAt: (y: number) => number): this {
    const [left, top, width, height] = this.rect;
    const targets = this.targets(ink);
    for (let row = top; row < top + height; row++) {
      const share = shareAt((row + 0.5 - this.origin[1]) / this.scale[1]);
      if (share > 0) for (const target of targets) blendRun(target, row * this.size[0] + left, width, share);
    }
    return this;
  }

  private span(axis: 0 | 1, from: number, to: number): Vec2 {
    const ends = [from, to].map((value) => this.origin[axis] + value * this.scale[axis]);
    return [
      Math.max(this.rect[axis], Math.floor(Math.min(...ends))),
      Math.min(this.rect[axis] + this.rect[axis + 2], Math.ceil(Math.max(...ends))),
    ];
  }

  private targets(ink: Ink): Target[] {
    return (Object.entries(ink) as [keyof Ink, number][]).flatMap(([name, amount]) => {
      const [layer, first] = channels[name];
      const data = this.atlas[layer]?.data;
      const isColor = name === 'color' || name === 'glow';
      const values = isColor ? bytesOf(amount) : [name === 'region' ? 32 * amount + 5 : amount];
      return data ? values.map((value, index) => ({ data, channel: first + index, value })) : [];
    });
  }
}

interface Target {
  data: Uint8Array;
  channel: number;
  value: number;
}

function blendRun({ data, channel, value }: Target, firstTexel: number, count: number, share: number): void {
  const end = (firstTexel + count) * 4;
  const kept = Math.round(256 * (1 - share));
  const added = value * (256 - kept) + 128;
  for (let index = firstTexel * 4 + channel; index < end; index += 4) data[index] = (data[index] * kept + added) >> 8;
}
