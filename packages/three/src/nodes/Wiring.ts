import { chunks, namePattern, type Program, type Stage, translateToWgsl, wgslChunks } from '@celkit/shading';
import type { Texture } from 'three';
import * as TSL from 'three/tsl';
import { Node, type NodeBuilder, type NodeFrame } from 'three/webgpu';
import type { Inputs } from '../draw/inputs.ts';
import { hasTerm, usesName } from '../draw/programs.ts';

/** TSL's types differ much between the versions that this package runs on. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Tsl = any;
export const tsl: Tsl = TSL;

/** Runs a callback before each draw, or once a render. */
export class Hook extends Node {
  constructor(
    when: 'object' | 'render',
    private readonly callback: (frame: NodeFrame) => void,
  ) {
    super('void');
    this[when === 'object' ? 'updateType' : 'updateBeforeType'] = when;
  }

  override update(frame: NodeFrame): undefined {
    this.callback(frame);
  }

  override updateBefore(frame: NodeFrame): undefined {
    this.callback(frame);
  }

  override generate(): string {
    return '';
  }
}

/** Where the call that starts before `from` ends. */
function closingBracket(code: string, from: number): number {
  let end = from;
  for (let open = 1; open > 0; end++) open += code[end] === '(' ? 1 : code[end] === ')' ? -1 : 0;
  return end - 1;
}

/**
 * A program as nodes, for one build. Each term is a variable, set by its own code in the back end's language. Only
 * uniforms, attributes, varyings and texture reads are left to three, so that it binds them.
 */
export class Wiring {
  private readonly uniforms = new Map<string, Tsl>();
  private readonly variables = new Map<string, Tsl>();
  private readonly wgsl: boolean;
  private stage: 'vertex' | 'fragment' = 'vertex';
  private reads = 0;

  /** Materials with one program share a build, so `inputsOf` finds the values of the one that is being drawn. */
  constructor(
    builder: NodeBuilder,
    private readonly program: Program,
    inputs: Inputs,
    inputsOf: (frame: NodeFrame) => Inputs,
  ) {
    this.wgsl = 'isWebGPUBackend' in builder.renderer.backend;
    for (const [name, { value }] of Object.entries(inputs)) {
      // With coordinates of its own, a texture node leaves out the texture's transform, which the UVs already have.
      this.uniforms.set(name, (value as Texture).isTexture ? tsl.texture(value, tsl.vec2(0)) : tsl.uniform(value));
    }
    const [names, nodes] = [[...this.uniforms.keys()], [...this.uniforms.values()]];
    const hook = new Hook('object', (frame) => {
      const slots = inputsOf(frame);
      for (let at = 0; at < names.length; at++) nodes[at].value = slots[names[at]].value;
    });
    tsl.nodeObject(hook).toStack();
  }

  uniform(name: string): Tsl {
    return this.uniforms.get(name);
  }

  term(name: string, stage = this.stage): Tsl {
    return this.variables.get(`${name}_${stage}`);
  }

  varying(name: string, type: string): Tsl {
    return tsl.varyingProperty(type, `${name}_varying`);
  }

  /** After three has morphed and skinned. */
  runVertex(): void {
    const { vertex, fragment, varyings } = this.program;
    this.begin('vertex', vertex);
    if (usesName(vertex, 'posedPosition')) this.define('posedPosition', 'vec3', tsl.positionLocal);
    if (usesName(vertex, 'posedNormal')) this.define('posedNormal', 'vec3', tsl.normalLocal);
    for (const { name, type } of vertex.attributes) this.define(name, type, tsl.attribute(name, type));
    for (const { name, type, code } of vertex.statements) this.define(name, type, this.expression(code, type));
    for (const { name, type } of varyings) this.varying(name, type).assign(this.term(name));
    if (usesName(fragment, 'fragCoord.w')) this.varying('clipW', 'float').assign(this.term('clipPosition').w);
  }

  /** `gatherLights` stands in for the term `sceneLight`. */
  runFragment(gatherLights?: () => Tsl): void {
    const { fragment, varyings } = this.program;
    this.begin('fragment', fragment, hasTerm(fragment, 'sceneLight') ? ['lightBands'] : []);
    for (const { name, type } of varyings) this.define(name, type, this.varying(name, type));
    const inverseW = usesName(fragment, 'fragCoord.w') ? this.varying('clipW', 'float').reciprocal() : 1;
    if (usesName(fragment, 'fragCoord')) this.define('fragCoord', 'vec4', tsl.vec4(tsl.screenCoordinate, 0, inverseW));
    if (fragment.statements.some(({ code }) => /\bfacing\b/.test(code)))
      this.define('facing', 'float', tsl.faceDirection);
    for (const { name, type, code } of fragment.statements) {
      this.define(
        name,
        type,
        name === 'sceneLight' ? (gatherLights?.() ?? tsl.vec4(0, 0, 0, 1)) : this.expression(code, type),
      );
    }
  }

  /** Sets a variable that later code can name. */
  define(name: string, type: string, value: Tsl): Tsl {
    const variable = tsl.property(type, `${name}_${this.stage}`);
    // three drops a variable that no node reads, and cannot see that our code names it.
    variable.isDeadCode = (): boolean => false;
    this.variables.set(`${name}_${this.stage}`, variable);
    variable.assign(value);
    return variable;
  }

  expression(source: string, type: string): Tsl {
    let code = source;
    for (let at = code.lastIndexOf('texture2D('); at >= 0; at = code.lastIndexOf('texture2D(')) {
      const [start, end] = [at + 'texture2D('.length, closingBracket(code, at + 'texture2D('.length)];
      const comma = code.indexOf(',', start);
      const read = this.uniform(code.slice(start, comma)).sample(this.expression(code.slice(comma + 1, end), 'vec2'));
      const name = `read${this.reads++}`;
      this.define(name, 'vec4', tsl.vec4(this.stage === 'vertex' ? read.level(0) : read));
      code = code.slice(0, at) + name + code.slice(end + 1);
    }
    code = code.replace(namePattern, (word) => (this.term(word) ? `${word}_${this.stage}` : word));
    return tsl.expression(this.wgsl ? translateToWgsl(code, false) : code, type);
  }

  private begin(name: Wiring['stage'], stage: Stage, extraChunks: string[] = []): void {
    this.stage = name;
    const texts = Array.from(new Set([...stage.chunks, ...extraChunks]), (chunk) =>
      this.wgsl ? wgslChunks[chunk] : chunks.get(chunk)?.glsl.replace(/^#pragma.*/m, ''),
    );
    // Only a function can bring other code along.
    const carrier = this.wgsl ? 'fn celChunks() -> f32 { return 0.0; }' : 'float celChunks() { return 0.0; }';
    this.define('chunks', 'float', (this.wgsl ? tsl.wgslFn : tsl.glslFn)(carrier, [tsl.code(texts.join('\n'))])());
    for (const { name, type } of stage.uniforms) if (type !== 'sampler2D') this.define(name, type, this.uniform(name));
  }
}
