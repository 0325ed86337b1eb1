import type { Stage } from '@celkit/shading';

export function hasTerm({ statements }: Stage, term: string): boolean {
  return statements.some(({ name }) => name === term);
}

export function usesName({ statements }: Stage, name: string): boolean {
  return statements.some(({ code }) => code.includes(name));
}
