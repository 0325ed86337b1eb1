import { type Chunk, chunks } from './chunks.ts';
import type { Program, Stage } from './link.ts';
import type { Term } from './terms.ts';

export interface GlslProgram {
  vert: string;
  frag: string;
}

const chunkMarker = '// @celkit/';

function chunkText(name: string): string {
  const chunk = chunks.get(name) as Chunk;
  return `${chunkMarker}${chunk.package}/glsl/${name}.glsl\n${chunk.glsl.replace(/^#pragma glslify.*/m, '')}`;
}

/** A statement of a function's body, folded to be read. */
export function indented(statement: string): string {
  return `  ${statement.replace(/(?=.{113})(.{1,112},) /g, '$1\n    ')}`;
}

function stageText(stage: Stage, declarations: string[], body: string[]): string {
  return [
    'precision highp float;',
    ...declarations,
    // Samplers default to low precision, which would ruin depths and positions on phones.
    ...stage.uniforms.map(({ name, type }) => `uniform ${type === 'sampler2D' ? 'highp ' : ''}${type} ${name};`),
    '',
    ...stage.chunks.map(chunkText),
    'void main() {',
    ...body.map(indented),
    '}\n',
  ].join('\n');
}

function fragmentLine({ type, name, code }: Term): string {
  const text = code.replace(/\bfragCoord\b/g, 'gl_FragCoord').replace(/\bfacing\b/g, '(gl_FrontFacing ? 1.0 : -1.0)');
  return `${type} ${name} = ${text};`;
}

/** GLSL ES 1.00. */
export function printGlsl({ vertex, fragment, varyings }: Program): GlslProgram {
  const varyingLines = varyings.map(({ type, name }) => `varying ${type} ${name};`);
  const vertexBody = vertex.statements.map(
    ({ type, name, code }) =>
      `${varyings.some((varying) => varying.name === name) ? '' : `${type} `}${name} = ${code};`,
  );
  const fragmentBody = fragment.statements.map(fragmentLine);
  // Last, because derivatives are undefined after a discard.
  if (fragment.statements.some(({ name }) => name === 'kept')) fragmentBody.push('if (kept < 0.0) discard;');
  const usesDerivatives = fragmentBody.some((line) => /\b(fwidth|dFdx|dFdy)\(/.test(line));
  return {
    vert: stageText(
      vertex,
      [
        'invariant gl_Position;',
        ...vertex.attributes.map(({ name, type }) => `attribute ${type} ${name};`),
        ...varyingLines,
      ],
      [...vertexBody, 'gl_Position = clipPosition;'],
    ),
    frag:
      (usesDerivatives ? '#extension GL_OES_standard_derivatives : enable\n' : '') +
      stageText(fragment, varyingLines, [...fragmentBody, 'gl_FragColor = pixel;']),
  };
}

/** GLSL ES 3.00, for WebGL 2. */
export function printGlsl3(program: Program): GlslProgram {
  const { vert, frag } = printGlsl(program);
  const renamed = (text: string, varying: string): string =>
    text
      .replace(/^attribute /gm, 'in ')
      .replace(/^varying /gm, varying)
      .replaceAll('texture2D(', 'texture(');
  const writing = frag
    .replace(/^#extension.*\n/, '')
    .replace('void main()', 'out vec4 fragColor;\n\nvoid main()')
    .replace('gl_FragColor', 'fragColor');
  return { vert: `#version 300 es\n${renamed(vert, 'out ')}`, frag: `#version 300 es\n${renamed(writing, 'in ')}` };
}

/** Rewrites a compiler's log so that each error names the chunk's file and its own line. */
export function locateErrors(source: string, log: string): string {
  const lines = source.split('\n');
  const mainLine = lines.indexOf('void main() {');
  const located = [...log.matchAll(/^ERROR: \d+:(\d+): (.*)/gm)].map(([, number, cause]) => {
    const index = Number(number) - 1;
    const marker = lines.findLastIndex((line, at) => at <= index && line.startsWith(chunkMarker));
    if (index < mainLine && marker >= 0) {
      return `packages/${lines[marker].slice(chunkMarker.length)}:${index - marker}: ${cause}`;
    }
    return `${cause}, in the assembled shader at: ${lines[index]?.trim()}`;
  });
  return located.slice(0, 5).join('\n') || log;
}
