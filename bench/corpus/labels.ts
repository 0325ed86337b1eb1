import { type Role, roles } from '@celkit/character';
import { readUserFile } from '@celkit/cli-kit';
import type { ModelReport } from '../../sandbox/src/still/request.ts';

/** By material: the role of its largest part, or a list of roles that its parts must include. */
export type Labels = Record<string, Role | Role[]>;

export interface Agreement {
  agreed: number;
  labelled: number;
  disagreements: string[];
}

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);

/** Each character's labels, by her name. */
export function readLabels(path: string): Map<string, Labels> {
  const text = new TextDecoder().decode(readUserFile(path));
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw new Error(`${path}: it is not JSON (${(error as Error).message})`);
  }
  if (!isObject(file) || !Object.values(file).every(isObject)) {
    throw new Error(`${path}: expected { "character": { "material": "role" } }`);
  }
  for (const [name, labels] of Object.entries(file)) {
    const unknown = Object.values(labels)
      .flat()
      .find((role) => !roles.includes(role as Role));
    if (unknown !== undefined) throw new Error(`${path}: ${name} has "${unknown}", not one of ${roles.join(', ')}`);
  }
  return new Map(Object.entries(file));
}

export function compareRoles(
  { materials, parts }: Pick<ModelReport, 'materials' | 'parts'>,
  labels: Labels,
): Agreement {
  const outcomes = Object.entries(labels).flatMap(([material, label]) => {
    const own = Array.isArray(label)
      ? parts.filter((part) => part.material === material)
      : materials.filter(({ name }) => name === material);
    const found = [...new Set(own.map(({ role }) => role))];
    const said = found.join(', ') || 'no such material';
    return [label].flat().map((role) => (found.includes(role) ? undefined : `${material} is ${said}, not ${role}`));
  });
  const disagreements = outcomes.filter((outcome) => outcome !== undefined);
  return { agreed: outcomes.length - disagreements.length, labelled: outcomes.length, disagreements };
}
