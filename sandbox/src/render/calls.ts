import { runThrough, type Steps } from '@celkit/character';
import { type Draw, mergeDraws, morphedUniforms, type ScreenDraw } from '@celkit/shading';
import type { Actor } from './actor.ts';
import type { Frame } from './frame.ts';
import type { Call, Gpu } from './gpu/gpu.ts';
import { Place } from './order.ts';

export interface PassContext {
  gpu: Gpu;
  frame: Frame;
}

const isFixed = ({ plan, queue }: Draw): boolean => plan.morphed.size === 0 && queue === undefined;

/** Binds a pass's draws to buffers, textures and commands. It pauses after each, since a new one can take long. */
export function* bindDraws(
  { gpu, frame }: PassContext,
  actors: readonly Actor[],
  draws: readonly Draw[],
): Steps<Call[]> {
  const calls: Call[] = [];
  for (const draw of mergeDraws(draws, (last, next) => isFixed(last) && isFixed(next))) {
    const { program, plan, geometry: kind, start, count, queue, when } = draw;
    const actor = actors[draw.actor];
    const { geometry, pose } = actor;
    const live: Record<string, Float32Array | undefined> = {};
    for (const color of plan.morphed) {
      const colors = color === 'base' ? pose.baseColors : pose.colors[color];
      const size = color === 'base' || color === 'outline' ? 4 : 3;
      if (colors) live[morphedUniforms[color]] = colors.subarray(plan.index * 4, plan.index * 4 + size);
    }
    const values: Call['draw'] = { ...draw.values, ...live };
    for (const [name, map] of Object.entries(draw.maps)) {
      values[name] = gpu.textures.get(map);
      yield;
    }
    const attributes: Call['attributes'] = {};
    for (const { name } of program.vertex.attributes) {
      attributes[name] = geometry.attribute(name, kind);
      yield;
    }
    calls.push({
      command: yield* gpu.commands.get(program, draw.state),
      attributes,
      elements: geometry.elements(kind),
      start,
      count,
      frame,
      actor,
      draw: values,
      liveColor: live.baseColor,
      when,
      place: queue === undefined ? undefined : new Place(queue, geometry.prepared, plan.index, pose),
    });
  }
  return calls;
}

export function bindScreen({ gpu, frame }: PassContext, draw: ScreenDraw, more: Call['draw'] = {}): Call {
  const command = runThrough(gpu.commands.get(draw.program, draw.state));
  return { ...gpu.fullScreen, command, frame, draw: { ...draw.values, ...more } };
}
