import { type PreparedCharacter, roles } from '@celkit/character';
import { partsIn, type Scope } from '../state/scope.ts';
import { type Choice, selectInput } from '../ui/fields.ts';
import { labelOf } from '../ui/words.ts';

export function scopeSelect(
  prepared: PreparedCharacter,
  read: () => Scope,
  write: (scope: Scope) => void,
): HTMLElement {
  const choice = (scope: Scope, label: string, group?: string): Choice => [JSON.stringify(scope), label, group];
  const materials = [...new Set(prepared.character.materials.map(({ name }) => name))];
  const shared = materials.filter((name) => partsIn({ kind: 'material', name }, prepared).length > 1);
  return selectInput({
    label: 'Apply to',
    choices: [
      choice({ kind: 'all' }, 'All materials'),
      ...prepared.parts.map(({ name }, at) => choice({ kind: 'part', name }, name || `Part ${at + 1}`, 'One part')),
      ...shared.map((name) => choice({ kind: 'material', name }, `All of ${name}`, 'Every part of a material')),
      ...roles.map((role) => choice({ kind: 'role', role }, `${labelOf(role)} role`, 'Every part of a role')),
    ],
    read: () => JSON.stringify(read()),
    write: (value) => write(JSON.parse(value)),
  });
}
