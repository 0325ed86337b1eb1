import type { Host } from '../host.ts';
import { chunks } from './chunks.ts';
import { type Input, inputs } from './inputs.ts';
import { namePattern, parseTerms, spelledOut, type Term, type Terms } from './terms.ts';

export interface Stage {
  /** Each after those that it uses. */
  statements: Term[];
  chunks: string[];
  attributes: Input[];
  uniforms: Input[];
}

/** The vertex stage ends in `clipPosition`. The fragment stage ends in `pixel`, and discards where `kept` is negative. */
export interface Program {
  vertex: Stage;
  fragment: Stage;
  varyings: Term[];
  /** Of both stages. */
  uniforms: Input[];
  /** The text of each chunk that the host brings. */
  hostChunks?: Host['chunks'];
}

const builtIns = new Set(
  `vec2 vec3 vec4 mat3 mat4 abs clamp cos cross dFdx dFdy dot floor fract fwidth length max min mix normalize pow sign
   sin smoothstep sqrt step texture2D fragCoord facing`.split(/\s+/),
);

/** What `outputs` depend on. Where `varyings` is given, such terms are added to it and not followed. */
function collect(terms: Map<string, Term>, host: Host, outputs: string[], varyings?: Set<Term>): Stage {
  const stage: Stage = { statements: [], chunks: [], attributes: [], uniforms: [] };
  const seen = new Set<string>();
  const visit = (name: string, user: string): void => {
    if (seen.has(name) || builtIns.has(name)) return;
    seen.add(name);
    const term = terms.get(name);
    const input = host.inputs?.find((own) => own.name === name) ?? inputs.get(name);
    if (term?.varying && varyings) varyings.add(term);
    else if (term) {
      const statement = spelledOut(term);
      for (const used of statement.code.match(namePattern) ?? []) visit(used, name);
      stage.statements.push(statement);
    } else if (chunks.has(name) || host.chunks?.has(name)) stage.chunks.push(name);
    else if (!input) throw new Error(`The term ${user} uses ${name}, which is not defined`);
    else if (input.source === 'vertex') stage.attributes.push(input);
    else if (input.source !== 'code') stage.uniforms.push(input);
  };
  for (const output of outputs) if (terms.has(output)) visit(output, output);
  return stage;
}

/** Throws for a name that nothing defines, in any term, whether or not a picture needs that term. */
export function checkTerms(graph: Terms, host: Host): void {
  const terms = parseTerms(graph + host.terms);
  collect(terms, host, [...terms.keys()]);
}

function linkAnew(terms: Map<string, Term>, host: Host): Program {
  // A shader that can discard is slower, even if it never does.
  const outputs = terms.get('kept')?.code === '1.0' ? ['pixel'] : ['kept', 'pixel'];
  const varyings = new Set<Term>();
  // Maps are read first, while few values are held that a GPU would have to keep through the wait.
  const texels = collect(terms, host, outputs, varyings)
    .statements.filter(({ name, code }) => name.endsWith('Texel') && code.startsWith('texture2D('))
    .map(({ name }) => name);
  const fragment = collect(terms, host, [...texels, ...outputs], varyings);
  const vertex = collect(terms, host, ['clipPosition', ...Array.from(varyings, ({ name }) => name)]);
  return {
    vertex,
    fragment,
    varyings: [...varyings],
    uniforms: [...new Set([...vertex.uniforms, ...fragment.uniforms])],
    hostChunks: host.chunks,
  };
}

/** Every move of a slider asks for every graph again. */
const linked = new WeakMap<Host, Map<Terms, Program>>();

/** Keeps only what the outputs depend on, which is why an effect that is off costs nothing. Equal shaders are one object. */
export function link(graph: Terms, host: Host): Program {
  const known = linked.get(host) ?? new Map<string, Program>();
  linked.set(host, known);
  let program = known.get(graph);
  if (!program) {
    const fresh = linkAnew(parseTerms(graph + host.terms), host);
    const key = JSON.stringify([fresh.vertex.statements, fresh.fragment.statements]);
    program = known.get(key) ?? fresh;
    known.set(key, program).set(graph, program);
  }
  return program;
}

export function chunkNames({ vertex, fragment }: Program): string[] {
  return [...new Set([...vertex.chunks, ...fragment.chunks])];
}
