import { chunks } from './chunks.ts';
import { attributeTypes, uniforms } from './inputs.ts';

/**
 * Named expressions, keyed by type and name: `{ 'float lit': 'toonBand(…)' }`. They may use each other in any order.
 * They are GLSL that also reads as WGSL once types and built-ins are renamed: no `?:`, and no scalar where a
 * built-in wants a vector.
 */
export type Terms = Record<string, string>;

/**
 * The vertex stage must define `clipPosition`, and the fragment stage `pixel`. The latter may define `kept`, and
 * discards where it is negative. It can use any vertex term, and the built-ins `fragCoord` and `facing`.
 */
export interface Graph {
  vertex: Terms;
  fragment: Terms;
}

export interface Statement {
  type: string;
  name: string;
  code: string;
}

export interface Stage {
  statements: Statement[];
  chunks: string[];
  uniforms: string[];
}

export interface Program {
  vertex: Stage;
  fragment: Stage;
  attributes: string[];
  varyings: Statement[];
  /** Of both stages. */
  uniforms: string[];
}

function statementsByName(terms: Terms): Map<string, Statement> {
  return new Map(
    Object.entries(terms).map(([key, code]) => {
      const [type, name] = key.split(' ');
      return [name, { type, name, code }];
    }),
  );
}

export function namesIn({ code }: Statement): string[] {
  return code.match(/(?<![.\w])[a-z]\w*/g) ?? [];
}

/** The statements that `outputs` depend on, each after those that it uses, and the other names that they mention. */
function collect(terms: Map<string, Statement>, outputs: string[]): { stage: Stage; others: string[] } {
  const seen = new Set<string>();
  const statements: Statement[] = [];
  const others: string[] = [];
  const visit = (name: string): void => {
    if (seen.has(name)) return;
    seen.add(name);
    const statement = terms.get(name);
    if (!statement) return void others.push(name);
    for (const used of namesIn(statement)) visit(used);
    statements.push(statement);
  };
  for (const output of outputs) visit(output);
  const stage = {
    statements,
    chunks: others.filter((name) => chunks.has(name)),
    uniforms: others.filter((name) => uniforms.has(name)),
  };
  return { stage, others };
}

/** Keeps only what the outputs depend on, which is why an effect that is off costs nothing. */
export function link(graph: Graph): Program {
  const vertexTerms = statementsByName(graph.vertex);
  const fragmentTerms = statementsByName(graph.fragment);
  const outputs = ['kept', 'pixel'];
  // Maps are read first, while few values are held that a GPU would have to keep through the wait.
  const fetches = collect(fragmentTerms, outputs).stage.statements.filter(({ code }) => code.startsWith('texture2D('));
  const texels = fetches.map(({ name }) => name).filter((name) => name.endsWith('Texel'));
  const fragment = collect(fragmentTerms, [...texels, ...outputs]);
  const varyings = fragment.others.flatMap((name) => vertexTerms.get(name) ?? []);
  const vertex = collect(vertexTerms, ['clipPosition', ...varyings.map(({ name }) => name)]);
  return {
    vertex: vertex.stage,
    fragment: fragment.stage,
    attributes: vertex.others.filter((name) => Object.hasOwn(attributeTypes, name)),
    varyings,
    uniforms: [...new Set([...vertex.stage.uniforms, ...fragment.stage.uniforms])],
  };
}
