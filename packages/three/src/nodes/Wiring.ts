import { type Language, namePattern, type Program, type Stage, translateToWgsl, wgslChunks } from '@celkit/shading';
import type { Texture } from 'three';
import type { NodeBuilder } from 'three/webgpu';
import type { Shader, Slotted } from '../draw/backend.ts';
import type { Slot } from '../draw/inputs.ts';
import { chunkText, uniformNames, usesName } from '../draw/programs.ts';
import { Code, Hook, instanceTint, languageOf, type Tsl, tsl } from './internals.ts';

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
  private readonly program: Program;
  private readonly language: Language;
  private stage: 'vertex' | 'fragment' = 'vertex';
  private chunks: Tsl;
  private reads = 0;

  /** Objects with one program share a build, so each has its own values under `key`. */
  constructor(
    private readonly builder: NodeBuilder,
    { program, slots }: Shader,
    key: keyof Slotted,
  ) {
    this.program = program;
    this.language = languageOf(builder.renderer);
    // With coordinates of its own, a texture node leaves out the texture's transform, which the UVs already have.
    const nodes = slots.map(({ value }) =>
      (value as Texture).isTexture ? tsl.texture(value, tsl.vec2(0)) : tsl.uniform(value),
    );
    for (const [at, name] of uniformNames(program).entries()) this.uniforms.set(name, nodes[at]);
    const hook = new Hook('object', ({ object }) => {
      const own = (object as unknown as Slotted)[key] as Slot[];
      for (let at = 0; at < nodes.length; at++) nodes[at].value = own[at].value;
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
    if (usesName(vertex, 'posedTint')) this.define('posedTint', 'vec3', instanceTint(this.builder));
    for (const { name, type } of vertex.attributes) this.define(name, type, tsl.attribute(name, type));
    for (const { name, type, code } of vertex.statements) this.define(name, type, this.expression(code, type));
    for (const { name, type } of varyings) this.varying(name, type).assign(this.term(name));
    if (usesName(fragment, 'fragCoord.w')) this.varying('clipW', 'float').assign(this.term('clipPosition').w);
    // three reads these only after it has decided what to drop.
    const outputs = ['clipPosition', 'viewPosition'].flatMap((name) => this.term(name) ?? []);
    tsl.nodeObject(new Code('void', '', outputs)).toStack();
  }

  /** `gatherLights` stands in for the term `sceneLight`. */
  runFragment(gatherLights?: () => Tsl): void {
    const { fragment, varyings } = this.program;
    this.begin('fragment', fragment);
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
    const uses = new Set([this.chunks]);
    code = code.replace(namePattern, (word) => {
      if (!this.term(word)) return word;
      uses.add(this.term(word));
      return `${word}_${this.stage}`;
    });
    return tsl.nodeObject(new Code(type, this.language === 'wgsl' ? translateToWgsl(code, false) : code, [...uses]));
  }

  private begin(name: Wiring['stage'], stage: Stage): void {
    this.stage = name;
    this.chunks = tsl.code(chunkText(this.program, stage, this.language === 'wgsl' ? wgslChunks : undefined));
    for (const { name, type } of stage.uniforms) if (type !== 'sampler2D') this.define(name, type, this.uniform(name));
  }
}
