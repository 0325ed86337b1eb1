import type { PreparedCharacter } from '@celkit/character';
import { resolveScene } from '@celkit/look';
import { type Host, plainHost, webGpuConventions } from '../host.ts';
import type { Style } from '../passes/frame.ts';
import type { BoundMap } from '../plan/maps.ts';
import { type MaterialPlan, planMaterial } from '../plan/plan.ts';
import { materialValues, samplerMap, type UniformValue } from '../plan/values.ts';
import { chunks } from '../shader/chunks.ts';
import { printGlsl } from '../shader/glsl.ts';
import { chunkNames, link, type Program } from '../shader/link.ts';
import { printWgsl } from '../shader/wgsl.ts';
import { hullGraph } from '../terms/lines.ts';
import { surfaceGraph } from '../terms/surface.ts';
import { views } from '../views.ts';
import { inputNotes } from './inputNotes.ts';

type Language = 'glsl' | 'wgsl';

const hosts: Record<Language, Host> = {
  glsl: plainHost,
  wgsl: { ...plainHost, terms: plainHost.terms + webGpuConventions },
};

/** A name from a file, made safe for a line comment: no line breaks, and no backslash to join the next line. */
function quoted(name: string): string {
  return JSON.stringify(name).replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

function rounded(value: UniformValue): string {
  const number = (component: number): number => Number(component.toPrecision(6));
  return typeof value === 'number' ? `${number(value)}` : `[${Array.from(value, number).join(', ')}]`;
}

function describeMap({ image, wrapU, filter }: BoundMap): string {
  return `${quoted(image.name)}; ${wrapU}, ${filter}`;
}

function describeInputs(program: Program, plan: MaterialPlan): string {
  const names = [...program.vertex.attributes, ...program.uniforms].map(({ name }) => name);
  const values = materialValues(names, plan);
  const supplied = names.filter((name) => !(name in values));
  return [
    'Uniform values; colours are linear:',
    ...Object.entries(values).map(([name, value]) => `  ${name}: ${rounded(value)},`),
    'From your renderer; upload images as they are, with no sRGB decoding or premultiplied alpha:',
    ...supplied.map((name) => {
      const map = samplerMap(name, plan);
      return `  ${name}: ${map ? describeMap(map) : inputNotes[name]}`;
    }),
  ]
    .map((line) => `// ${line}\n`)
    .join('');
}

function sections(title: string, program: Program, plan: MaterialPlan, language: Language): string {
  const inputs = describeInputs(program, plan);
  if (language === 'glsl') {
    const { vert, frag } = printGlsl(program);
    return `// ---- ${title}: vertex shader ----\n${inputs}\n${vert}\n// ---- ${title}: fragment shader ----\n${frag}`;
  }
  return `// ---- ${title}: module ----\n${inputs}\n${printWgsl(program)}`;
}

/**
 * A material's shaders as one text that stands alone, with only the effects in use: a section for the surface, and
 * one for the outline. Effects that are whole passes, such as bloom and see-through hair, are not in it.
 */
export function exportShader(
  prepared: PreparedCharacter,
  materialIndex: number,
  { look, off = [] }: Style,
  language: Language,
): string {
  const whole = resolveScene(look, off);
  const scene = { ...whole, techniques: { ...whole.techniques, bloom: 'off' as const } };
  const planned = planMaterial(prepared, materialIndex, { look, off, scene, warn: () => {} });
  const plan: MaterialPlan = { ...planned, techniques: { ...planned.techniques, seeThrough: 'off' } };
  const programs: [string, Program][] = [['surface', link(surfaceGraph(plan, views.final), hosts[language])]];
  if (plan.techniques.hull !== 'off')
    programs.push(['outline, drawn with front faces culled', link(hullGraph(plan), hosts[language])]);
  const packages = new Set(
    programs.flatMap(([, program]) => chunkNames(program)).map((name) => `@celkit/${chunks.get(name)?.package}`),
  );
  return [
    `// ${quoted(plan.material.name)} in ${language === 'glsl' ? 'GLSL ES 1.00' : 'WGSL'}. It writes sRGB, and needs no includes.`,
    `// To import its chunks and parameters instead: npm install ${[...packages].sort().join(' ')}\n`,
    ...programs.map(([title, program]) => sections(title, program, plan, language)),
  ].join('\n');
}
