import type { Actor } from './actor.ts';
import type { Frame } from './frame.ts';
import type { DrawState } from './gpu/commands.ts';
import type { Draw, Gpu, Shape } from './gpu/gpu.ts';
import type { MaterialPlan } from './plan/plan.ts';
import { materialValues, samplerMap } from './plan/values.ts';
import type { Graph } from './shader/link.ts';
import { Packed } from './shader/packing.ts';

/** One material of one actor. */
export interface Piece {
  actor: Actor;
  plan: MaterialPlan;
}

export interface PassContext {
  gpu: Gpu;
  frame: Frame;
}

export const alphaBlend: DrawState['blend'] = {
  enable: true,
  func: { srcRGB: 'src alpha', dstRGB: 'one minus src alpha', srcAlpha: 'one', dstAlpha: 'one minus src alpha' },
};

export function culling({ material }: MaterialPlan): DrawState['cull'] {
  return { enable: !material.doubleSided, face: 'back' };
}

function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object') return a === b;
  return Array.from(a as number[]).every((value, index) => value === (b as number[])[index]);
}

/** The draws of one pass, in order. Neighbours that differ in nothing but their range become one. */
export class DrawList {
  readonly draws: Draw[] = [];

  constructor(private readonly context: PassContext) {}

  add({ actor, plan }: Piece, shape: Shape, graph: Graph, state: DrawState, overrides: Draw['values'] = {}): void {
    if (shape.count === 0) return;
    const { gpu, frame } = this.context;
    const command = gpu.commands.get(graph, state);
    const { uniforms } = command.program;
    const values: Draw['values'] = { ...materialValues(uniforms, plan), ...overrides };
    for (const name of uniforms) {
      const map = samplerMap(name, plan);
      if (map) values[name] = gpu.textures.get(map);
    }
    const liveColor = plan.colorMorphs ? actor.pose.baseColors.subarray(plan.index * 4, plan.index * 4 + 4) : undefined;
    if (liveColor) values.baseColor = liveColor;

    const last = this.draws.at(-1);
    const continues =
      last?.command === command &&
      last.actor === actor &&
      last.elements === shape.elements &&
      last.start + last.count === shape.start &&
      !last.liveColor &&
      !liveColor &&
      Object.keys(values).every((name) => sameValue(values[name], last.values[name]));
    if (continues) last.count += shape.count;
    else
      this.draws.push({
        ...shape,
        command,
        frame,
        actor,
        values,
        packed: new Packed(command.offsets, values),
        liveColor,
      });
  }
}

export function usesUniform(draws: readonly Draw[], name: string): boolean {
  return draws.some(({ command }) => command.program.uniforms.includes(name));
}
