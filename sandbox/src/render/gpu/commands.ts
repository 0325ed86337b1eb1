import { type DrawState, locateErrors, type Program, printGlsl } from '@celkit/shading';
import type { DrawCommand, Regl } from 'regl';
import { reglState } from './state.ts';

/** A shader did not compile. The message names the chunk's file and line. */
export class ShaderError extends Error {}

/** Turns programs into regl commands. Equal shaders and states are one command, so new values compile nothing. */
export class CommandCache {
  /** How many distinct shaders have been compiled. */
  compiled = 0;
  private readonly commands = new Map<string, DrawCommand>();
  private readonly checked = new Set<string>();

  constructor(private readonly regl: Regl) {}

  /** The command takes a `Call` as its props. */
  get(program: Program, state: DrawState): DrawCommand {
    // Printed each time, since a chunk may have been edited.
    const { vert, frag } = printGlsl(program);
    const config = reglState(state);
    const key = vert + frag + JSON.stringify(config);
    const known = this.commands.get(key);
    if (known) return known;

    const { regl } = this;
    this.check(vert, regl._gl.VERTEX_SHADER);
    this.check(frag, regl._gl.FRAGMENT_SHADER);
    const prop = (path: string): never => regl.prop<Record<string, unknown>, string>(path) as never;
    const command = regl({
      vert,
      frag,
      ...config,
      attributes: Object.fromEntries(program.vertex.attributes.map(({ name }) => [name, prop(`attributes.${name}`)])),
      uniforms: Object.fromEntries(program.uniforms.map(({ name, source }) => [name, prop(`${source}.${name}`)])),
      ...(program.uniforms.some(({ name }) => name === 'posedMap') && { frontFace: prop('actor.frontFace') }),
      elements: prop('elements'),
      offset: prop('start'),
      count: prop('count'),
      primitive: 'triangles',
    });
    this.commands.set(key, command);
    return command;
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
