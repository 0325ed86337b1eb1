import { type Uniform, uniforms } from './inputs.ts';
import { namesIn, type Program, type Stage, type Statement } from './link.ts';

const sizes: Record<string, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4 };
const sizeOf = (name: string): number => sizes[uniforms.get(name)?.type ?? ''];

/** Where each of one owner's small uniforms starts, in floats. None crosses from one column into the next. */
function layOut(owner: Uniform['owner'], names: Iterable<string>): Map<string, number> {
  const small = [...names].filter((name) => uniforms.get(name)?.owner === owner && sizeOf(name));
  const filled: number[] = [];
  const offsets = new Map<string, number>();
  for (const name of small.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    let column = filled.findIndex((used) => used + sizeOf(name) <= 4);
    if (column < 0) column = filled.push(0) - 1;
    offsets.set(name, column * 4 + filled[column]);
    filled[column] += sizeOf(name);
  }
  return offsets;
}

/** One owner's small uniforms, as the matrices that carry them. */
export class Packed {
  readonly matrices: Float32Array[];
  private readonly floats: Float32Array;
  private readonly fields: { name: string; offset: number; size: number }[];

  constructor(
    offsets: ReadonlyMap<string, number>,
    private readonly source: object,
  ) {
    const count = (Math.max(-1, ...offsets.values()) >> 4) + 1;
    this.fields = Array.from(offsets, ([name, offset]) => ({ name, offset, size: sizeOf(name) }));
    this.floats = new Float32Array(16 * count);
    this.matrices = Array.from({ length: count }, (_, index) => this.floats.subarray(16 * index, 16 * index + 16));
  }

  /** Copies the source's fields as they are now. */
  update(): void {
    const { floats, fields } = this;
    const source = this.source as Record<string, number | ArrayLike<number>>;
    for (let index = 0; index < fields.length; index++) {
      const { name, offset, size } = fields[index];
      const value = source[name];
      if (typeof value === 'number') floats[offset] = value;
      else for (let at = 0; at < size; at++) floats[offset + at] = value[at];
    }
  }
}

/** All programs share these layouts, so a frame and an actor are packed once. */
export const sharedOffsets = { frame: layOut('frame', uniforms.keys()), actor: layOut('actor', uniforms.keys()) };

export interface Packing {
  /** The same program, reading its small uniforms out of matrices named `framePacked0`, `valuesPacked1`, … */
  program: Program;
  /** The layout of the material's own. */
  offsets: Map<string, number>;
}

/** A stage that reads small uniforms out of their matrices, each just before its first use. */
function packStage(stage: Stage, offsets: Record<Uniform['owner'], Map<string, number>>): Stage {
  const places = new Map<string, { type: string; matrix: string; column: number; row: number }>();
  for (const name of stage.uniforms) {
    const { owner, type } = uniforms.get(name) as Uniform;
    const at = offsets[owner].get(name);
    if (at !== undefined)
      places.set(name, { type, matrix: `${owner}Packed${at >> 4}`, column: (at >> 2) & 3, row: at & 3 });
  }
  const readsOf = (name: string): Statement[] => {
    const place = places.get(name);
    if (!place) return [];
    const { type, matrix, column, row } = place;
    const neighbours = [...places.values()].filter((other) => other.matrix === matrix);
    // A load has a cost beyond its size, so a matrix that is mostly in use is loaded whole.
    const whole = new Set(neighbours.map((other) => other.column)).size > 2;
    const load = whole
      ? { type: 'mat4', name: `${matrix}All`, code: matrix }
      : { type: 'vec4', name: `${matrix}Column${column}`, code: `${matrix}[${column}]` };
    const swizzle = 'xyzw'.slice(row, row + sizeOf(name));
    return [load, { type, name, code: `${load.name}${whole ? `[${column}]` : ''}.${swizzle}` }];
  };
  // A name keeps the place at which it was first entered.
  const statements = new Map<string, Statement>();
  for (const statement of stage.statements) {
    for (const needed of [...namesIn(statement).flatMap(readsOf), statement]) statements.set(needed.name, needed);
  }
  const needed = stage.uniforms.map((name) => places.get(name)?.matrix ?? name);
  return { ...stage, statements: [...statements.values()], uniforms: [...new Set(needed)] };
}

/**
 * Thirty uniforms then take three or four calls. A matrix is also the only uniform that regl hands to WebGL by
 * reference, which lets a replayed frame send what it holds now.
 */
export function packUniforms(program: Program): Packing {
  const offsets = { ...sharedOffsets, values: layOut('values', program.uniforms) };
  const [vertex, fragment] = [packStage(program.vertex, offsets), packStage(program.fragment, offsets)];
  return {
    program: { ...program, vertex, fragment, uniforms: [...new Set([...vertex.uniforms, ...fragment.uniforms])] },
    offsets: offsets.values,
  };
}
