import type { Game, MapSlot, Role } from '../data/material.ts';

/** The user's, by material name and by part name. */
export interface Corrections {
  roles?: Record<string, Role>;
  parts?: Record<string, { role?: Role; hidden?: boolean }>;
  /** The game whose conventions the model follows, whatever the evidence says. */
  game?: Game | 'none';
  /** For each material, the names of the images for its slots. */
  textures?: Record<string, Partial<Record<MapSlot, string>>>;
}

/** What an exported GLB remembers. Plain data, like the `Character` that has it. */
export interface Stored {
  /** The name of the file that was first exported. */
  madeFrom: string;
  /** Those that it was exported with. They hold under any look that does not say otherwise. */
  corrections: Corrections;
  /** For each of the character's materials, which of the exported model's it is; -1 for none. */
  origins: number[];
  /** For `restorePrepared` alone. Absent if the file has changed since. */
  prepared?: object;
}

export function mergeCorrections(earlier: Corrections, later: Corrections): Corrections {
  const names = Object.keys({ ...earlier.parts, ...later.parts });
  const parts = names.map((name) => {
    const [before, after] = [earlier.parts?.[name], later.parts?.[name]];
    return [name, { role: after?.role ?? before?.role, hidden: after?.hidden ?? before?.hidden }];
  });
  const game = later.game ?? earlier.game;
  const textures = Object.keys({ ...earlier.textures, ...later.textures }).map((name) => [
    name,
    { ...earlier.textures?.[name], ...later.textures?.[name] },
  ]);
  return {
    roles: { ...earlier.roles, ...later.roles },
    parts: Object.fromEntries(parts),
    ...(game && { game }),
    ...(textures.length > 0 && { textures: Object.fromEntries(textures) }),
  };
}
