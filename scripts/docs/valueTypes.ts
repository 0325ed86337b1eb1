import { materialEffects, parameterSets, sceneEffects } from '@celkit/look';

const types: Record<string, string> = { float: 'number', color: 'StoredColor' };

/** The sets of the looks as one interface. `@celkit/three` ships it, and so needs no other package for its types. */
export function lookValueTypes(): string {
  const sets = Object.values(parameterSets({ ...materialEffects, ...sceneEffects })).map(({ name, schema }) => {
    const keysByType = new Map<string, string[]>();
    for (const [key, parameter] of Object.entries(schema)) {
      const type = types[parameter.type] ?? 'ArrayLike<number>';
      keysByType.set(type, [...(keysByType.get(type) ?? []), `'${key}'`]);
    }
    return `  ${name}: ${Array.from(keysByType, ([type, keys]) => `Record<${keys.join(' | ')}, ${type}>`).join(' & ')};\n`;
  });
  return `// Written by \`pnpm run docs\`.
import type { StoredColor } from './valueTypes.ts';

// biome-ignore format: a line for each set
export interface LookValues {\n${sets.sort().join('')}}\n`;
}
