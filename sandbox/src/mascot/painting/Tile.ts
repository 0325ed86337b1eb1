import { mix, smoothstep, type Vec2, type Vec4 } from '../modelling/vector.ts';
import { type Atlas, blendRun, type Ink, type Layer, loadBrush } from './atlas.ts';
import type { Bounds, Shape } from './shapes.ts';

interface Brush {
  opacity?: number;
  /** Half the width of the soft edge, in the tile's units. */
  blur?: number;
  within?: Shape;
}

/** Texels round each tile that take its paint, so that filtering never reaches a neighbour. */
export const gutter = 8;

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
    const dabs = loadBrush(this.atlas, ink);
    for (let row = top; row < bottom; row++) {
      const y = (row + 0.5 - origin[1]) / scale[1];
      for (let column = left, run = 1; column < right; column += run) {
        const x = (column + 0.5 - origin[0]) / scale[0];
        const distance = shape.distance(x, y);
        // Stride over what lies well outside or inside, cautiously, as distances are estimates.
        const clear = within && distance < 0 ? 0 : Math.max(Math.abs(distance) - edge, 0);
        run = Math.min(1 + Math.floor(0.4 * clear * Math.abs(scale[0])), 13, right - column);
        if (distance >= edge) continue;
        const clip = within ? smoothstep(texel, -texel, within.distance(x, y)) : 1;
        blendRun(dabs, row * this.size[0] + column, run, opacity * clip * smoothstep(edge, -edge, distance));
      }
    }
    return this;
  }

  private paintRows(ink: Ink, shareAt: (y: number) => number): this {
    const [left, top, width, height] = this.rect;
    const dabs = loadBrush(this.atlas, ink);
    for (let row = top; row < top + height; row++) {
      blendRun(dabs, row * this.size[0] + left, width, shareAt((row + 0.5 - this.origin[1]) / this.scale[1]));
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
}
