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

/** Binds a pass's draws to buffers, textures and commands. */
export function bindDraws({ gpu, frame }: PassContext, actors: readonly Actor[], draws: readonly Draw[]): Call[] {
  const merged = mergeDraws(draws, (last, next) => isFixed(last) && isFixed(next));
  return merged.map(
    ({ program, state, values, maps, plan, geometry: kind, start, count, queue, when, actor: index }) => {
      const actor = actors[index];
      const { geometry, pose } = actor;
      const live: Record<string, Float32Array | undefined> = {};
      for (const color of plan.morphed) {
        const colors = color === 'base' ? pose.baseColors : pose.colors[color];
        const size = color === 'base' || color === 'outline' ? 4 : 3;
        if (colors) live[morphedUniforms[color]] = colors.subarray(plan.index * 4, plan.index * 4 + size);
      }
      const textures = Object.entries(maps).map(([name, map]) => [name, gpu.textures.get(map)]);
      return {
        command: gpu.commands.get(program, state),
        attributes: Object.fromEntries(
          program.vertex.attributes.map(({ name }) => [name, geometry.attribute(name, kind)]),
        ),
        elements: geometry.elements(kind),
        start,
        count,
        frame,
        actor,
        draw: { ...values, ...Object.fromEntries(textures), ...live },
        liveColor: live.baseColor,
        when,
        place: queue === undefined ? undefined : new Place(queue, geometry.prepared, plan.index, pose),
      };
    },
  );
}

export function bindScreen({ gpu, frame }: PassContext, draw: ScreenDraw, more: Call['draw'] = {}): Call {
  const command = gpu.commands.get(draw.program, draw.state);
  return { ...gpu.fullScreen, command, frame, draw: { ...draw.values, ...more } };
}
