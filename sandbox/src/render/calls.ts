import type { Draw, ScreenDraw } from '@celkit/shading';
import type { Actor } from './actor.ts';
import type { Frame } from './frame.ts';
import type { Call, Gpu } from './gpu/gpu.ts';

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
    !last.liveColor &&
    !next.liveColor &&
    Object.keys(next.draw).every((name) => sameValue(next.draw[name], last.draw[name]))
  );
}

/** Binds a pass's draws to buffers, textures and commands. Neighbours that differ only in their range become one. */
export function bindDraws({ gpu, frame }: PassContext, actors: readonly Actor[], draws: readonly Draw[]): Call[] {
  const calls: Call[] = [];
  for (const { program, state, values, maps, plan, geometry: kind, start, count, actor: index } of draws) {
    if (count === 0) continue;
    const actor = actors[index];
    const { geometry, pose } = actor;
    const liveColor = plan.colorMorphs ? pose.baseColors.subarray(plan.index * 4, plan.index * 4 + 4) : undefined;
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
      draw: { ...values, ...Object.fromEntries(textures), ...(liveColor && { baseColor: liveColor }) },
      liveColor,
    };
    const last = calls.at(-1);
    if (last && continues(last, call)) last.count += count;
    else calls.push(call);
  }
  return calls;
}

export function bindScreen({ gpu, frame }: PassContext, draw: ScreenDraw, more: Call['draw'] = {}): Call {
  const command = gpu.commands.get(draw.program, draw.state);
  return { ...gpu.fullScreen, command, frame, draw: { ...draw.values, ...more } };
}
