import type { Vec4 } from '@celkit/character';
import type { Draw } from '@celkit/shading';
import type { Buffer, DrawCommand, Elements, Regl } from 'regl';
import type { Place } from '../order.ts';
import { CommandCache } from './commands.ts';
import { createContext } from './context.ts';
import type { Target } from './target.ts';
import { TextureCache } from './textures.ts';

/** Buffers to draw from, and the range of indices to draw. */
export interface Shape {
  attributes: Record<string, Buffer>;
  elements: Elements;
  start: number;
  count: number;
}

/** One draw call. It is built when the look changes and passed to regl as it is, so drawing allocates nothing. */
export interface Call extends Shape {
  command: DrawCommand;
  /** The three sources of uniforms. */
  frame: object;
  actor?: object;
  draw: Record<string, unknown>;
  /** The material's colour as morphs change it. Nothing is drawn while its alpha is 0. */
  liveColor?: Float32Array;
  when?: Draw['when'];
  place?: Place;
}

/** MMD artists write 0.98 or 0.99 for a solid part. */
const nearlySolid = 0.95;

const clearings = { all: { color: [0, 0, 0, 0] as Vec4, depth: 1 }, depth: { depth: 1 }, nothing: undefined };

/** What of a target is cleared before a pass. */
export type Clearing = keyof typeof clearings;

/** The regl context, and what all passes share. */
export class Gpu {
  readonly regl: Regl;
  readonly commands: CommandCache;
  readonly textures: TextureCache;
  readonly fullScreen: Shape;
  drawCalls = 0;
  private readonly inTarget: DrawCommand;
  private pending: readonly Call[] = [];
  private clearing: Clearing = 'nothing';

  constructor(canvas: HTMLCanvasElement, antialias: boolean) {
    const regl = createContext(canvas, antialias);
    this.regl = regl;
    this.commands = new CommandCache(regl);
    this.textures = new TextureCache(regl);
    const attributes = { meshCorner: regl.buffer([-1, -1, 3, -1, -1, 3]) };
    this.fullScreen = { attributes, elements: regl.elements([0, 1, 2]), start: 0, count: 3 };
    this.inTarget = regl({ framebuffer: regl.prop<Target, 'framebuffer'>('framebuffer') });
  }

  draw(calls: readonly Call[]): void {
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      const alpha = call.liveColor?.[3] ?? 1;
      if (alpha <= 0 || call.when === (alpha < nearlySolid ? 'solid' : 'fading')) continue;
      call.command(call);
      this.drawCalls++;
    }
  }

  drawInto(target: Target, calls: readonly Call[], clearing: Clearing): void {
    this.pending = calls;
    this.clearing = clearing;
    this.inTarget(target, this.drawPending);
  }

  private readonly drawPending = (): void => {
    const options = clearings[this.clearing];
    if (options) this.regl.clear(options);
    this.draw(this.pending);
  };
}
