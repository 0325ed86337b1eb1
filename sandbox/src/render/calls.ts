import { type Draw, morphedUniforms, type ScreenDraw } from '@celkit/shading';
import type { Actor } from './actor.ts';
import type { Frame } from './frame.ts';
import type { Call, Gpu } from './gpu/gpu.ts';
import { Place } from './order.ts';

export interface PassContext {
  gpu: Gpu;
  frame: Frame;
}

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object') return a === b;
  return Array.from(a as number[]).every((value, index) => value === (b as number[])[index]);
}

function continues(last: Call, next: Call): boolean {
  return (
    last.command === next.command &&
    last.actor === next.actor &&
    last.elements === next.elements &&
    last.start + last.count === next.start &&
    !last.place &&
    !next.place &&
    last.when === next.when &&
    Object.keys(next.draw).every((name) => sameValue(next.draw[name], last.draw[name]))
  );
}

/** Binds a pass's draws to buffers, textures and commands. Neighbours that differ only in their range become one. */
export function bindDraws({ gpu, frame }: PassContext, actors: readonly Actor[], draws: readonly Draw[]): Call[] {
  const calls: Call[] = [];
  let canJoin = false;
  for (const { program, state, values, maps, plan, geometry: kind, start, count, queue, when, actor: index } of draws) {
    if (count === 0) continue;
    const actor = actors[index];
    const { geometry, pose } = actor;
    const live: Record<string, Float32Array | undefined> = {};
    for (const color of plan.morphed) {
      const colors = color === 'base' ? pose.baseColors : pose.colors[color];
      const size = color === 'base' || color === 'outline' ? 4 : 3;
      if (colors) live[morphedUniforms[color]] = colors.subarray(plan.index * 4, plan.index * 4 + size);
    }
    const textures = Object.entries(maps).map(([name, map]) => [name, gpu.textures.get(map)]);
    const call: Call = {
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
    const last = calls.at(-1);
    if (last && canJoin && plan.morphed.size === 0 && continues(last, call)) last.count += count;
    else calls.push(call);
    canJoin = plan.morphed.size === 0;
  }
  return calls;
}

export function bindScreen({ gpu, frame }: PassContext, draw: ScreenDraw, more: Call['draw'] = {}): Call {
  const command = gpu.commands.get(draw.program, draw.state);
  return { ...gpu.fullScreen, command, frame, draw: { ...draw.values, ...more } };
}
