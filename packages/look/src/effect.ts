import type { ParameterSet } from '@celkit/core';

export interface Technique {
  help: string;
  parameters: readonly ParameterSet[];
}

/** One choice that a look makes. Where it makes none, the first technique applies. */
export interface Effect {
  label: string;
  /** The package whose switch turns it off. Absent for what cannot be off. */
  package?: string;
  techniques: Record<string, Technique>;
}

export function technique(help: string, ...parameters: ParameterSet[]): Technique {
  return { help, parameters };
}

export const off = technique('Costs nothing.');
