import { chunks, type Program, type Stage } from '@celkit/shading';

export function hasTerm({ statements }: Stage, term: string): boolean {
  return statements.some(({ name }) => name === term);
}

export function usesName({ statements }: Stage, name: string): boolean {
  return statements.some(({ code }) => code.includes(name));
}

/** The text of a stage's chunks, in GLSL unless `twins` has them. WebGLRenderer's entry must not bundle WGSL. */
export function chunkText({ hostChunks }: Program, stage: Stage, twins?: Record<string, string>): string {
  const names = new Set([...stage.chunks, ...(hasTerm(stage, 'sceneLight') ? ['lightBands'] : [])]);
  const ours = (name: string): string | undefined =>
    twins ? twins[name] : chunks.get(name)?.glsl.replace(/^#pragma.*/m, '');
  return Array.from(names, (name) => hostChunks?.get(name) ?? ours(name)).join('\n');
}

/** The uniforms of a program's materials, in the order of a draw's slots. */
export function uniformNames({ uniforms }: Program): string[] {
  return [...uniforms.map(({ name }) => name), 'sceneScale'];
}

const ids = new WeakMap<object, number>();
let idCount = 0;

/** For keys. */
export function idOf(object: object): number {
  if (!ids.has(object)) ids.set(object, idCount++);
  return ids.get(object) as number;
}
