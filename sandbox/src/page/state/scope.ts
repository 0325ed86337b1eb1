import type { PreparedCharacter, Role } from '@celkit/character';
import type { Look } from '@celkit/look';
import { entryPath, type Path, valueAt } from './lookEdits.ts';

/** What an edit applies to. Names, unlike indices, outlast a correction that splits the model anew. */
export type Scope = { kind: 'all' } | { kind: 'role'; role: Role } | { kind: 'material' | 'part'; name: string };

/** The indices of the parts that a scope covers. */
export function partsIn(scope: Scope, { parts, character }: PreparedCharacter): number[] {
  return [...parts.keys()].filter((index) => {
    if (scope.kind === 'all') return true;
    if (scope.kind === 'role') return parts[index].role === scope.role;
    return (scope.kind === 'part' ? parts : character.materials)[index].name === scope.name;
  });
}

/** Where in the look a scope's edits go. A part that is the whole of its material is edited as that material. */
export function pathOf(scope: Scope, look: Look, prepared: PreparedCharacter | undefined): Path {
  if (scope.kind === 'all') return ['defaults'];
  if (scope.kind === 'role') return ['roles', scope.role];
  if (scope.kind === 'material') return entryPath(look, 'materials', scope.name);
  const own = entryPath(look, 'parts', scope.name);
  const name = prepared?.character.materials[partsIn(scope, prepared)[0]]?.name;
  if (!prepared || name === undefined || partsIn({ kind: 'material', name }, prepared).length > 1) return own;
  const isInUse = Object.keys(valueAt(look, own) ?? {}).some((key) => key !== 'hidden');
  return isInUse ? own : entryPath(look, 'materials', name);
}
