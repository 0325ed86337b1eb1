import { type Chunk, type ValueType, valueTypes } from './chunk.ts';

/**
 * Shaders that call a chunk once a pixel. The arguments come from a float texture or buffer, so that no compiler
 * can fold the call into a constant.
 */
export interface Harness {
  /** Four-float slots that one call's arguments take. */
  slots: number;
  glsl100: string;
  glsl300: string;
  wgsl: string;
}

/** Calls in one row of the target. */
export const callsPerRow = 64;

function argumentList(chunk: Chunk, typeName: (type: ValueType) => string): string {
  let next = 0;
  const component = (): string => `slot${next >> 2}.${'xyzw'[next++ & 3]}`;
  return chunk.parameters
    .map(({ type }) => `${typeName(type)}(${Array.from({ length: valueTypes[type].size }, component)})`)
    .join(', ');
}

export function buildHarness(chunk: Chunk): Harness {
  const slots = Math.ceil(chunk.parameters.reduce((sum, { type }) => sum + valueTypes[type].size, 0) / 4);
  const eachSlot = (line: (slot: number) => string): string =>
    Array.from({ length: slots }, (_, slot) => line(slot)).join('\n');
  const padding = ', 0.0'.repeat(4 - valueTypes[chunk.returns].size);
  const glsl = (sample: string, output: string): string => `${chunk.glsl}
uniform highp sampler2D testArguments;
uniform vec2 testSize;
void main() {
${eachSlot((slot) => `vec4 slot${slot} = ${sample}(testArguments, vec2(floor(gl_FragCoord.x) * ${slots}.0 + ${slot}.5, gl_FragCoord.y) / testSize);`)}
${output} = vec4(${chunk.name}(${argumentList(chunk, (type) => type)})${padding});
}`;
  return {
    slots,
    glsl100: `precision highp float;\n${glsl('texture2D', 'gl_FragColor')}`,
    glsl300: `#version 300 es\nprecision highp float;\nout vec4 testResult;\n${glsl('texture', 'testResult')}`,
    wgsl: `${chunk.wgsl}
@group(0) @binding(0) var<storage, read> testArguments: array<vec4f>;
@group(0) @binding(1) var<storage, read_write> testResults: array<vec4f>;
@compute @workgroup_size(${callsPerRow}) fn main(@builtin(global_invocation_id) id: vec3u) {
${eachSlot((slot) => `let slot${slot} = testArguments[id.x * ${slots}u + ${slot}u];`)}
testResults[id.x] = vec4f(${chunk.name}(${argumentList(chunk, (type) => valueTypes[type].wgsl)})${padding});
}`,
  };
}
