import { uniforms } from './inputs.ts';
import type { Program, Stage, Statement } from './link.ts';

const sizes: Record<string, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4 };
/** Values whose arrays change between frames, and so cannot be copied once. */
const live = ['baseColor', 'sourceTexel'];

export interface Packing {
  /** The same program, reading its material's small uniforms out of matrices named `packed0`, `packed1`, … */
  program: Program;
  /** The contents of those matrices. */
  pack(values: Record<string, unknown>): Float32Array[];
}

/** regl looks up and sends each uniform on each draw, so a material's thirty values travel as three or four. */
export function packUniforms(program: Program): Packing {
  const sizeOf = (name: string): number => sizes[uniforms.get(name)?.type ?? ''];
  const names = program.uniforms.filter(
    (name) => uniforms.get(name)?.owner === 'values' && sizeOf(name) && !live.includes(name),
  );
  const filled: number[] = [];
  const slots = new Map<string, { block: number; column: number; row: number }>();
  for (const name of names.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    let column = filled.findIndex((used) => used + sizeOf(name) <= 4);
    if (column < 0) column = filled.push(0) - 1;
    slots.set(name, { block: column >> 2, column: column & 3, row: filled[column] });
    filled[column] += sizeOf(name);
  }

  const packStage = (stage: Stage): Stage => {
    const reads: Statement[] = [];
    const needed = stage.uniforms.map((name) => {
      const slot = slots.get(name);
      if (!slot) return name;
      const code = `packed${slot.block}[${slot.column}].${'xyzw'.slice(slot.row, slot.row + sizeOf(name))}`;
      reads.push({ type: uniforms.get(name)?.type ?? '', name, code });
      return `packed${slot.block}`;
    });
    return { ...stage, statements: [...reads, ...stage.statements], uniforms: [...new Set(needed)] };
  };
  const [vertex, fragment] = [packStage(program.vertex), packStage(program.fragment)];
  return {
    program: { ...program, vertex, fragment, uniforms: [...new Set([...vertex.uniforms, ...fragment.uniforms])] },
    pack(values: Record<string, unknown>): Float32Array[] {
      const blocks = Array.from({ length: Math.ceil(filled.length / 4) }, () => new Float32Array(16));
      for (const [name, { block, column, row }] of slots) {
        const value = values[name] as number | ArrayLike<number>;
        blocks[block].set(typeof value === 'number' ? [value] : value, column * 4 + row);
      }
      return blocks;
    },
  };
}
