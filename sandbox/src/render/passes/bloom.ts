import type { Steps } from '@celkit/character';
import type { BloomPasses, BloomStep } from '@celkit/shading';
import type { Texture2D } from 'regl';
import type { Actor } from '../actor.ts';
import { bindDraws, bindScreen, type PassContext } from '../calls.ts';
import { halfFloatExtensions } from '../gpu/context.ts';
import type { Call } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';

export interface BloomCalls {
  plan: BloomPasses;
  source: Call[];
  steps: Call[][];
  backdrop: Call[];
  overlay: Call[];
}

/** Draws what glows into a small target and blurs it, before the picture. */
export class Bloom {
  private readonly targets: Target[] = [];
  private readonly picture: Texture2D;
  private readonly copy = { copy: true, x: 0, y: 0, width: 1, height: 1 };

  constructor(private readonly context: PassContext) {
    this.picture = context.gpu.regl.texture({ width: 1, height: 1 });
  }

  *bind(plan: BloomPasses, actors: readonly Actor[]): Steps<BloomCalls> {
    const { context, targets } = this;
    const { regl } = context.gpu;
    const type = halfFloatExtensions.every((name) => regl.hasExtension(name)) ? 'half float' : 'uint8';
    while (targets.length < plan.heights.length) {
      targets.push(new Target(regl, { type, filter: 'linear', depth: targets.length === 0 }));
    }
    const bindStep = ({ reads, draw }: BloomStep): Call[] => {
      const maps = Object.fromEntries(Object.entries(reads).map(([name, at]) => [name, targets[at].color]));
      return [bindScreen(context, draw, { ...maps, sourceTexel: targets[reads.sourceMap].texelSize })];
    };
    return {
      plan,
      source: yield* bindDraws(context, actors, plan.source),
      steps: plan.steps.map(bindStep),
      backdrop: plan.backdrop ? [bindScreen(context, plan.backdrop)] : [],
      overlay: plan.overlay ? [bindScreen(context, plan.overlay, { pictureMap: this.picture })] : [],
    };
  }

  prepare({ plan, source, steps }: BloomCalls): void {
    const { targets } = this;
    const { gpu, frame } = this.context;
    const { heights } = plan;
    const width = Math.min(Math.round((heights[0] * frame.bufferSize[0]) / frame.bufferSize[1]), 2048);
    for (let at = 0; at < heights.length; at++) {
      targets[at].resize(Math.max(Math.floor((width * heights[at]) / heights[0]), 1), heights[at]);
    }
    gpu.drawInto(targets[0], source, 'all');
    for (let at = 0; at < steps.length; at++) gpu.drawInto(targets[plan.steps[at].to], steps[at], 'nothing');
    frame.glowMap = targets[plan.result].color;
  }

  /** After the picture, with the canvas as the target. */
  overlay({ overlay }: BloomCalls): void {
    if (overlay.length === 0) return;
    const { copy, picture } = this;
    const { gpu, frame } = this.context;
    [copy.width, copy.height] = frame.canvasSize;
    picture.resize(copy.width, copy.height);
    picture.subimage(copy);
    gpu.draw(overlay);
  }
}
