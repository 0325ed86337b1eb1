import type { PreparedCharacter } from '@celkit/character';
import { resolveScene } from '@celkit/look';
import { type Host, plainHost, webGpuConventions } from '../host.ts';
import type { Style } from '../passes/frame.ts';
import { type MaterialPlan, planMaterial } from '../plan/plan.ts';
import { materialValues, samplerMap, type UniformValue } from '../plan/values.ts';
import { printGlsl, printGlsl3 } from '../shader/glsl.ts';
import { link, type Program } from '../shader/link.ts';
import type { Terms } from '../shader/terms.ts';
import { printWgsl } from '../shader/wgsl.ts';
import { hullGraph } from '../terms/lines.ts';
import { surfaceGraph } from '../terms/surface.ts';
import { views } from '../views.ts';
import { inputNotes } from './inputNotes.ts';

export type CodeTarget = 'three' | 'webgl1' | 'webgl2' | 'webgpu';

interface Api {
  name: string;
  host: Host;
  sources(program: Program): Record<string, string>;
}

const stages = ({ vert, frag }: { vert: string; frag: string }): Record<string, string> => ({
  vertex: vert,
  fragment: frag,
});

const apis: Record<Exclude<CodeTarget, 'three'>, Api> = {
  webgl1: {
    name: 'WebGL 1 with OES_standard_derivatives',
    host: plainHost,
    sources: (program) => stages(printGlsl(program)),
  },
  webgl2: { name: 'WebGL 2', host: plainHost, sources: (program) => stages(printGlsl3(program)) },
  webgpu: {
    name: 'WebGPU',
    host: { ...plainHost, terms: plainHost.terms + webGpuConventions },
    sources: (program) => ({ code: printWgsl(program) }),
  },
};

/** A name from a file, made safe for a line comment. */
function quoted(name: string): string {
  return JSON.stringify(name).replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

function rounded(value: UniformValue): string {
  const number = (component: number): number => Number(component.toPrecision(6));
  return typeof value === 'number' ? `${number(value)}` : `[${Array.from(value, number).join(', ')}]`;
}

/** One draw as a JavaScript object: its sources, the face to cull, and the values of its own uniforms. */
function drawText(name: string, graph: Terms, cull: string, plan: MaterialPlan, { host, sources }: Api): string {
  const program = link(graph, host);
  const names = [...program.vertex.attributes, ...program.uniforms].map((input) => input.name);
  const values = materialValues(names, plan);
  const note = (input: string): string => {
    const map = samplerMap(input, plan);
    return map ? `${quoted(map.image.name)}; ${map.wrapU}, ${map.filter}` : inputNotes[input];
  };
  return [
    '// From your renderer. Upload images as they are, with no sRGB decoding or premultiplied alpha.',
    ...names.filter((input) => !(input in values)).map((input) => `//   ${input}: ${note(input)}`),
    `export const ${name} = {`,
    `  cull: '${cull}',`,
    '  // Colours are linear.',
    '  uniforms: {',
    ...Object.entries(values).map(([uniform, value]) => `    ${uniform}: ${rounded(value)},`),
    '  },',
    ...Object.entries(sources(program)).map(([key, text]) => `  ${key}: \`${text.replace(/[`\\$]/g, '\\$&')}\`,`),
    '};\n',
  ].join('\n');
}

/** The plan of a part that is drawn alone, with no pass before it. */
function standingAlone(prepared: PreparedCharacter, index: number, { look, off = [] }: Style): MaterialPlan {
  const scene = resolveScene(look, off);
  scene.techniques.bloom = 'off';
  const plan = planMaterial(prepared, index, { look, off, scene, warn: () => {} });
  const rim = plan.techniques.rim === 'fresnel' ? 'fresnel' : 'off';
  return {
    ...plan,
    techniques: { ...plan.techniques, rim, seeThrough: 'off', selfShadow: 'off', fringeShadow: 'off' },
  };
}

/** A JavaScript module to paste: the call that gives a three.js model this look, or one part's shaders. */
export function exportCode(prepared: PreparedCharacter, index: number, style: Style, target: CodeTarget): string {
  if (target === 'three') {
    return [
      "// docs/installing.md, in celkit's repository, says how to install this. For WebGPURenderer, add /webgpu.",
      "import { celShade } from '@celkit/three';\n",
      `const look = ${JSON.stringify(style.look, null, 2)};\n`,
      '// Call it once, with gltf.scene or any other object. Your render loop stays as it is.',
      'export const shade = (model) => celShade(model, { look });\n',
    ].join('\n');
  }
  const api = apis[target];
  const plan = standingAlone(prepared, index, style);
  return [
    `// ${quoted(plan.part.name)} for ${api.name}. The shaders write sRGB, and need nothing installed.`,
    '// Effects that need their own pass are left out: cast shadows, the depth rim, brows through hair, and bloom.\n',
    drawText('surface', surfaceGraph(plan, views.final), plan.material.doubleSided ? 'none' : 'back', plan, api),
    plan.techniques.hull === 'off' ? '' : drawText('outline', hullGraph(plan), 'front', plan, api),
  ].join('\n');
}
