import type { DrawCommand, DrawConfig, Regl } from 'regl';
import { locateErrors, printGlsl } from '../shader/glsl.ts';
import { type Uniform, uniforms } from '../shader/inputs.ts';
import { type Graph, link, type Program } from '../shader/link.ts';
import { type Packing, packUniforms } from '../shader/packing.ts';

/** A shader did not compile. The message names the chunk's file and line. */
export class ShaderError extends Error {}

export type DrawState = Pick<DrawConfig, 'blend' | 'colorMask' | 'cull' | 'depth' | 'sample' | 'stencil'>;

export interface Command {
  /** Takes a `Draw` as its props. */
  run: DrawCommand;
  program: Program;
  state: DrawState;
  /** The layout of its material's packed values. */
  offsets: Map<string, number>;
}

/** Where a draw holds a uniform. */
function pathOf(name: string): string {
  const { owner, packedAt } = uniforms.get(name) as Uniform;
  if (packedAt === undefined) return `${owner}.${name}`;
  return `${owner === 'values' ? '' : `${owner}.`}packed.matrices.${packedAt}`;
}

/** Turns graphs into regl commands. Equal shaders and states are one command, so new values compile nothing. */
export class CommandCache {
  /** How many distinct shaders have been compiled. */
  compiled = 0;
  private readonly commands = new Map<string, Command>();
  private readonly linked = new Map<string, { program: Program; packing: Packing }>();
  private readonly checked = new Set<string>();

  constructor(private readonly regl: Regl) {}

  get(graph: Graph, state: DrawState): Command {
    const { program, packing } = this.linkOnce(graph);
    const { vert, frag } = printGlsl(packing.program);
    const key = vert + frag + JSON.stringify(state);
    const known = this.commands.get(key);
    if (known) return known;

    const { regl } = this;
    this.check(vert, regl._gl.VERTEX_SHADER);
    this.check(frag, regl._gl.FRAGMENT_SHADER);
    const prop = (path: string): never => regl.prop<Record<string, unknown>, string>(path) as never;
    const run = regl({
      vert,
      frag,
      ...state,
      attributes: Object.fromEntries(program.attributes.map((name) => [name, prop(`attributes.${name}`)])),
      uniforms: Object.fromEntries(packing.program.uniforms.map((name) => [name, prop(pathOf(name))])),
      ...(program.uniforms.includes('posedMap') && { frontFace: prop('actor.frontFace') }),
      elements: prop('elements'),
      offset: prop('start'),
      count: prop('count'),
      primitive: 'triangles',
    });
    const command = { run, program, state, offsets: packing.offsets };
    this.commands.set(key, command);
    return command;
  }

  /** Every move of a slider asks for every graph again. Its text is not kept, since a chunk may be edited. */
  private linkOnce(graph: Graph): { program: Program; packing: Packing } {
    const key = JSON.stringify(graph);
    let linked = this.linked.get(key);
    if (!linked) {
      const program = link(graph);
      linked = { program, packing: packUniforms(program) };
      this.linked.set(key, linked);
    }
    return linked;
  }

  /** regl would keep a broken shader and report lines of the assembled text, so it sees only good ones. */
  private check(source: string, type: number): void {
    if (this.checked.has(source)) return;
    const gl = this.regl._gl;
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? undefined : gl.getShaderInfoLog(shader);
    gl.deleteShader(shader);
    if (log !== undefined) throw new ShaderError(locateErrors(source, log ?? 'The WebGL context is lost'));
    this.checked.add(source);
    this.compiled++;
  }
}
