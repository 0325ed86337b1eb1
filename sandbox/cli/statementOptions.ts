import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { games, type MapSlot, mapSlots, type Statements } from '@celkit/character';
import { parseChoice, userPath } from '@celkit/cli-kit';

export const statementFlags = { game: { type: 'string' }, texture: { type: 'string', multiple: true } } as const;

export const statementHelp = `  --game <name>            ${games.join(', ')} or none; by default what the model's files show
  --texture <material[:slot]=file>
                           puts an image in a slot of a material, base by default; may be repeated`;

/** What the user says of the model, and the images to serve for it. An image may also be named as the model would. */
export function parseStatements({ game, texture = [] }: { game?: string; texture?: string[] }): {
  statements: Statements;
  paths: string[];
} {
  const textures = new Map<string, Partial<Record<MapSlot, string>>>();
  const paths = texture.map((text) => {
    const [, target, file] = /^(.+?)=(.+)$/.exec(text) ?? [];
    if (!file) throw new Error(`--texture: expected material=file or material:slot=file, got "${text}"`);
    // Maya's namespaces put colons in names too.
    const slot = mapSlots.find((each) => target.endsWith(`:${each}`));
    const material = slot ? target.slice(0, -slot.length - 1) : target;
    const path = existsSync(userPath(file)) ? resolve(userPath(file)) : file;
    textures.set(material, {
      ...textures.get(material),
      [slot ?? 'base']: path === file && !existsSync(userPath(file)) ? file : basename(path),
    });
    return path;
  });
  const statements = {
    ...(game !== undefined && { game: parseChoice('--game', game, [...games, 'none'] as const) }),
    ...(paths.length > 0 && { textures: Object.fromEntries(textures) }),
  };
  return { statements, paths };
}
