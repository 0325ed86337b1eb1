import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ParameterSet } from '@celkit/core';
import * as ownParameters from '@celkit/look';
import { lookJsonSchema } from '@celkit/look';
import { publicPackages, root } from '../workspace.ts';
import { namedTables, parameterTable } from './tables.ts';
import { lookValueTypes } from './valueTypes.ts';

const looksPage = 'docs/looks.md';

function setsIn(module: object): ParameterSet[] {
  return Object.values(module).filter((value) => value?.schema && typeof value.create === 'function');
}

/** The parameter sets that each page must describe. */
async function setsByPage(): Promise<Map<string, ParameterSet[]>> {
  const pages = new Map([
    [looksPage, setsIn(ownParameters)],
    ['docs/maps.md', []],
  ]);
  for (const folder of publicPackages()) {
    if (!existsSync(join(root, 'packages', folder, 'src/parameters.ts'))) continue;
    const module = await import(pathToFileURL(join(root, 'packages', folder, 'src/index.ts')).href);
    pages.set(`packages/${folder}/README.md`, setsIn(module));
  }
  return pages;
}

/** Fills each pair of markers. Throws for a marker that names nothing, and for a set that has no marker. */
export function fillPage(path: string, text: string, sets: ParameterSet[], tables: Record<string, string>): string {
  const missing = sets.find(({ name }) => !text.includes(`<!-- parameters: ${name} -->`));
  if (missing) throw new Error(`${path}: no table for ${missing.name}. Add <!-- parameters: ${missing.name} -->`);
  const contents = new Map([
    ...sets.map((set) => [`parameters: ${set.name}`, parameterTable(set)] as const),
    ...Object.entries(tables).map(([name, table]) => [`table: ${name}`, table] as const),
  ]);
  // A lost end marker must not let a table swallow the prose up to the next one.
  return text.replace(/<!-- ((parameters|table): \w+) -->(?:\s|\|.*)*(<!-- \/\2 -->)?/g, (_, marker, kind, end) => {
    if (!contents.has(marker)) throw new Error(`${path}: <!-- ${marker} --> names nothing`);
    if (!end) throw new Error(`${path}: <!-- ${marker} --> needs <!-- /${kind} --> after it`);
    return `<!-- ${marker} -->\n${contents.get(marker)}\n${end}`;
  });
}

export function readPage(path: string): string {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

/** What each generated or partly generated file should hold, by its path in the repository. */
export async function generateDocs(): Promise<Map<string, string>> {
  const pages = await setsByPage();
  const tables = namedTables(({ name }) => {
    const [path] = [...pages].find(([, sets]) => sets.some((set) => set.name === name)) ?? [];
    if (!path) throw new Error(`${name}: no package exports this parameter set`);
    return path === looksPage ? undefined : `../${path}`;
  });
  return new Map([
    ['sandbox/looks/look.schema.json', `${JSON.stringify(lookJsonSchema(), null, 2)}\n`],
    ['packages/three/src/lookValues.ts', lookValueTypes()],
    ...[...pages].map(([path, sets]) => [path, fillPage(path, readPage(path), sets, tables)] as const),
  ]);
}
