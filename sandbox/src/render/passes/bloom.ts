import { type BloomPasses, bloomLevels } from '@celkit/shading';
import type { Texture2D } from 'regl';
import type { Actor } from '../actor.ts';
import { bindDraws, bindScreen, type PassContext } from '../calls.ts';
import { halfFloatExtensions } from '../gpu/context.ts';
import type { Call } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';

export interface BloomCalls {
  source: Call[];
  blur: { to: number; calls: Call[] }[];
  composite: Call[];
}

/** Draws what glows into a small target, blurs it, and lays it over the multisampled picture. */
export class Bloom {
  private readonly levels: Target[];
  private readonly picture: Texture2D;
  private readonly copy = { copy: true, x: 0, y: 0, width: 1, height: 1 };

  constructor(private readonly context: PassContext) {
    const { regl } = context.gpu;
    const type = halfFloatExtensions.every((name) => regl.hasExtension(name)) ? 'half float' : 'uint8';
    this.levels = Array.from(
      { length: bloomLevels.count },
      (_, level) => new Target(regl, { type, filter: 'linear', depth: level === 0 }),
    );
    this.picture = regl.texture({ width: 1, height: 1 });
  }

  bind({ source, blur, composite }: BloomPasses, actors: readonly Actor[]): BloomCalls {
    const { context, levels } = this;
    const reading = (level: number): Call['draw'] => ({
      sourceMap: levels[level].color,
      sourceTexel: levels[level].texelSize,
    });
    return {
      source: bindDraws(context, actors, source),
      blur: blur.map(({ from, to, draw }) => ({ to, calls: [bindScreen(context, draw, reading(from))] })),
      composite: [bindScreen(context, composite, { ...reading(1), pictureMap: this.picture })],
    };
  }

  /** Before the picture: draws and blurs the sources. */
  prepare({ source, blur }: BloomCalls): void {
    const { gpu, frame } = this.context;
    const { height, count } = bloomLevels;
    const width = Math.min(Math.round((height * frame.bufferSize[0]) / frame.bufferSize[1]), 2048);
    for (let level = 0; level < count; level++) this.levels[level].resize(Math.max(width >> level, 1), height >> level);
    gpu.drawInto(this.levels[0], source, 'all');
    for (const { to, calls } of blur) gpu.drawInto(this.levels[to], calls, 'nothing');
  }

  /** After the picture, with the canvas as the target. */
  composite({ composite }: BloomCalls): void {
    const { copy, picture } = this;
    const { gpu, frame } = this.context;
    [copy.width, copy.height] = frame.canvasSize;
    picture.resize(copy.width, copy.height);
    picture.subimage(copy);
    gpu.draw(composite);
  }
}
