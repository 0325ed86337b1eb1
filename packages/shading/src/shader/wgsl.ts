import { indented } from './glsl.ts';
import { chunkNames, type Program, type Stage } from './link.ts';
import { namePattern } from './terms.ts';
import { wgslChunks } from './wgslChunks.ts';

const renamed: Record<string, string> = {
  float: 'f32',
  vec2: 'vec2f',
  vec3: 'vec3f',
  vec4: 'vec4f',
  mat3: 'mat3x3f',
  mat4: 'mat4x4f',
  dFdx: 'dpdx',
  dFdy: 'dpdy',
  fragCoord: 'input.position',
  facing: 'select(-1.0, 1.0, frontFacing)',
};

/** Rewrites each `texture2D(map, at)`, innermost last. Depth maps are loaded, since they cannot be filtered. */
function translateSampling(code: string, inVertexStage: boolean): string {
  const call = /texture2D\((\w+), /.exec(code);
  if (!call) return code;
  const start = call.index + call[0].length;
  let end = start;
  for (let open = 1; open > 0; end++) open += code[end] === '(' ? 1 : code[end] === ')' ? -1 : 0;
  const [map, at] = [call[1], code.slice(start, end - 1)];
  const sample = isDepthMap(map)
    ? `vec4f(loadDepth(${map}, ${at}))`
    : `textureSample${inVertexStage ? 'Level' : ''}(${map}, ${map}Sampler, ${at}${inVertexStage ? ', 0.0' : ''})`;
  return translateSampling(code.slice(0, call.index) + sample + code.slice(end), inVertexStage);
}

/** A term's code in WGSL. A map `baseMap` needs a `baseMapSampler`. */
export function translateToWgsl(code: string, inVertexStage: boolean): string {
  const rename = (word: string): string => (Object.hasOwn(renamed, word) ? renamed[word] : word);
  return translateSampling(code, inVertexStage).replace(namePattern, rename);
}

function isDepthMap(name: string): boolean {
  return name === 'depthMap' || name === 'shadowMap';
}

const loadDepth = `fn loadDepth(map: texture_depth_2d, uv: vec2f) -> f32 {
  let size = vec2f(textureDimensions(map));
  return textureLoad(map, vec2u(clamp(uv * size, vec2f(0.0), size - 1.0)), 0);
}
`;

/** One module with `vertexMain` and `fragmentMain`, and one bind group. */
export function printWgsl(program: Program): string {
  const { attributes } = program.vertex;
  const maps = program.uniforms.filter(({ type }) => type === 'sampler2D').map(({ name }) => name);
  const members = program.uniforms.filter(({ type }) => type !== 'sampler2D');
  const body = (stage: Stage, inputs: readonly { name: string }[]): string[] =>
    stage.statements.map(({ name, code }) => {
      const qualified = code.replace(namePattern, (word) => {
        const isIt = (other: { name: string }): boolean => other.name === word;
        return members.some(isIt) ? `uniforms.${word}` : inputs.some(isIt) ? `input.${word}` : word;
      });
      const translated = translateToWgsl(qualified, stage === program.vertex);
      return indented(`let ${name} = ${translated};`);
    });
  const bindings = [
    'var<uniform> uniforms: Uniforms',
    ...maps.flatMap((map) =>
      isDepthMap(map) ? `var ${map}: texture_depth_2d` : [`var ${map}: texture_2d<f32>`, `var ${map}Sampler: sampler`],
    ),
  ];
  const varyingNames = program.varyings.map(({ name }) => name);
  const discards = program.fragment.statements.some(({ name }) => name === 'kept');
  return [
    'struct Uniforms {',
    ...members.map(({ name, type }) => `  ${name}: ${renamed[type]},`),
    '}\n',
    ...bindings.map((binding, index) => `@group(0) @binding(${index}) ${binding};`),
    '\nstruct Vertex {',
    ...attributes.map(({ name, type }, index) => `  @location(${index}) ${name}: ${renamed[type]},`),
    '}\n\nstruct Varyings {\n  @builtin(position) @invariant position: vec4f,',
    ...program.varyings.map(({ name, type }, index) => `  @location(${index}) ${name}: ${renamed[type]},`),
    '}\n',
    ...chunkNames(program).map((name) => wgslChunks[name]),
    ...(maps.some(isDepthMap) ? [loadDepth] : []),
    '@vertex fn vertexMain(input: Vertex) -> Varyings {',
    ...body(program.vertex, attributes),
    `  return Varyings(${['clipPosition', ...varyingNames].join(', ')});`,
    '}\n\n@fragment fn fragmentMain(input: Varyings, @builtin(front_facing) frontFacing: bool) -> @location(0) vec4f {',
    ...body(program.fragment, program.varyings),
    ...(discards ? ['  if (kept < 0.0) { discard; }'] : []),
    '  return pixel;\n}\n',
  ].join('\n');
}
