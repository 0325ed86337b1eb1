import { type PreparedCharacter, roles } from '@celkit/character';
import { ancestry, entryNamed, merge, overlay, sceneOf, switchedOff } from './layers.ts';
import type { Look } from './look.ts';

/**
 * The same look with all that it extends written into it, so that no retuning of a built-in look changes it.
 * With the character, values that overrule a game's own tuning go on overruling it.
 */
export function wholeLook(look: Look, prepared?: PreparedCharacter): Look {
  const [base, own] = ancestry(look);
  if (!own) return look;
  const byRole = roles.map((role) => {
    const inherited = base.roles?.[role];
    // What the user's defaults overrule must not come back from the role, which now lies over them.
    const kept = overlay([inherited, own.defaults, switchedOff(inherited), own.roles?.[role]]);
    return [role, kept];
  });
  const parts = { ...own.parts };
  for (const [index, { name, role }] of prepared?.parts.entries() ?? []) {
    const material = prepared?.character.materials[index];
    if (!material?.file && !material?.mapLayout && !material?.outlineColor) continue;
    const [forMaterial, forPart] = [entryNamed(own.materials, material.name), entryNamed(own.parts, name)];
    const entry = overlay([own.defaults, switchedOff(base.roles?.[role]), own.roles?.[role], forMaterial, forPart]);
    parts[name] = { ...entry, role: forPart?.role };
  }
  return {
    ...own,
    extends: 'none',
    scene: merge([base.scene, sceneOf(own)]),
    defaults: overlay([base.defaults, own.defaults]),
    roles: Object.fromEntries(byRole),
    ...(Object.keys(parts).length > 0 && { parts }),
  };
}
