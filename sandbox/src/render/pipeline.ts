import type { Steps } from '@celkit/character';
import { resolveScene } from '@celkit/look';
import { type FramePlan, planFrame, type Style, type WorldControls, worldControls } from '@celkit/shading';
import type { Actor } from './actor.ts';
import { bindDraws, bindScreen, type PassContext } from './calls.ts';
import type { Call } from './gpu/gpu.ts';
import { decodingHost, host } from './host.ts';
import type { Bloom, BloomCalls } from './passes/bloom.ts';

/** A frame's plan in one style, with each of its draws bound to regl. */
export interface Pipeline {
  plan: FramePlan;
  world: WorldControls;
  shadow: Call[];
  prepass: Call[];
  ground: Call[];
  picture: Call[];
  bloom?: BloomCalls;
}

export function* buildPipeline(
  context: PassContext,
  bloom: Bloom,
  actors: readonly Actor[],
  style: Style,
): Steps<Pipeline> {
  const cast = actors.map(({ geometry }) => geometry.mesh);
  const plan = planFrame(cast, style, context.gpu.regl.hasExtension('EXT_sRGB') ? decodingHost : host);
  yield;
  return {
    plan,
    world: worldControls(resolveScene(style.look).parameters),
    shadow: yield* bindDraws(context, actors, plan.shadow),
    prepass: yield* bindDraws(context, actors, plan.prepass),
    ground: plan.ground.map((draw) => bindScreen(context, draw)),
    picture: [
      ...(yield* bindDraws(context, actors, plan.picture)),
      ...plan.imageLines.map((draw) => bindScreen(context, draw)),
    ],
    bloom: plan.bloom && (yield* bloom.bind(plan.bloom, actors)),
  };
}

export function allCalls({ shadow, prepass, picture, bloom }: Pipeline): Call[] {
  return [...shadow, ...prepass, ...picture, ...(bloom?.source ?? [])];
}
