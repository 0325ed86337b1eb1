import type { Steps } from '@celkit/character';
import { type DrawState, locateErrors, type Program, printGlsl } from '@celkit/shading';
import type { DrawCommand, Regl } from 'regl';
import { reglState } from './state.ts';

/** A shader did not compile or link, or needs more than the device has. The message names a chunk's file and line. */
export class ShaderError extends Error {}

/** Turns programs into regl commands. Equal shaders and states are one command, so new values compile nothing. */
export class CommandCache {
  /** How many distinct programs have been compiled. */
  compiled = 0;
  private readonly commands = new Map<string, DrawCommand>();
  private readonly checked = new Set<string>();

  constructor(private readonly regl: Regl) {}

  /** The command takes a `Call` as its props. */
  *get(program: Program, state: DrawState): Steps<DrawCommand> {
    // Printed each time, since a chunk may have been edited.
    const { vert, frag } = printGlsl(program);
    const config = reglState(state);
    const key = vert + frag + JSON.stringify(config);
    const known = this.commands.get(key);
    if (known) return known;

    const { regl } = this;
    this.checkTextureUnits(program);
    yield this.check(vert, frag);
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
    yield;
    return command;
  }

  private checkTextureUnits({ vertex, fragment, uniforms }: Program): void {
    const { maxVertexTextureUnits, maxTextureUnits, maxCombinedTextureUnits } = this.regl.limits;
    const needs = [
      [vertex.uniforms, maxVertexTextureUnits],
      [fragment.uniforms, maxTextureUnits],
      [uniforms, maxCombinedTextureUnits],
    ] as const;
    for (const [used, limit] of needs) {
      const maps = used.filter(({ type }) => type === 'sampler2D').map(({ name }) => name);
      if (maps.length <= limit) continue;
      throw new ShaderError(
        `A shader reads ${maps.length} textures (${maps.join(', ')}), and this GPU allows ${limit}. Switch an effect off`,
      );
    }
  }

  /** regl would keep a broken program and report lines of the assembled text, so it sees only good ones. */
  private check(vert: string, frag: string): void {
    if (this.checked.has(vert + frag)) return;
    const gl = this.regl._gl;
    const program = gl.createProgram();
    const stages = [vert, frag].map((source, at) => {
      const shader = gl.createShader(at ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return { source, shader };
    });
    gl.linkProgram(program);
    let problem: string | undefined;
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const broken = stages.find(({ shader }) => !gl.getShaderParameter(shader, gl.COMPILE_STATUS));
      problem = broken
        ? locateErrors(broken.source, gl.getShaderInfoLog(broken.shader) ?? 'The WebGL context is lost')
        : `This GPU cannot link a shader: ${
            gl
              .getProgramInfoLog(program)
              ?.replace(/[\s\0]+/g, ' ')
              .trim() || 'it gives no reason'
          }`;
    }
    for (const { shader } of stages) gl.deleteShader(shader);
    gl.deleteProgram(program);
    if (problem) throw new ShaderError(problem);
    this.checked.add(vert + frag);
    this.compiled++;
  }
}
