import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function exportedTypes(file) {
  const source = readFileSync(file, 'utf8');
  const listed = [...source.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, allTypes, list]) =>
    list.split(',').flatMap((item) => (allTypes || /^\s*type /.test(item) ? (item.match(/\w+(?=\s*$)/) ?? []) : [])),
  );
  const starred = source.match(/(?<=^export (?:type )?\* from ')\.[^']+/gm) ?? [];
  return [
    ...listed,
    ...(source.match(/(?<=^export (?:interface|type) )\w+/gm) ?? []),
    ...starred.flatMap((path) => exportedTypes(join(dirname(file), path))),
  ];
}

async function exportsOf(file) {
  return [
    ...Object.entries(await import(file)).map(([name, value]) => `export ${typeof value} ${name}`),
    ...exportedTypes(file).map((name) => `export type ${name}`),
  ];
}

function signatures(folder, language) {
  if (!existsSync(join(folder, language))) return [];
  return readdirSync(join(folder, language)).map((file) => {
    const code = readFileSync(join(folder, language, file), 'utf8').replace(/\/\/.*/g, '');
    const header = new RegExp(`^\\w+ ${file.split('.')[0]}\\([^{]*`, 'm').exec(code)?.[0] ?? '';
    return `${language}/${file} ${header
      .replace(/\s+/g, ' ')
      .replace(/(?<=\() |,? (?=\))/g, '')
      .trim()}`;
  });
}

function parameters(exported, { name, schema, glsl, wgsl }) {
  return [
    ...Object.entries(schema).map(([key, { type }]) => `parameter ${name}.${key} ${type}`),
    ...(glsl.match(/uniform [^;]+/g) ?? []),
    ...(wgsl.match(/struct \w+|\w+: [\w<>]+/g) ?? []),
  ].map((line) => `${exported} ${line}`);
}

/** All that users' code can name in the public packages under `root`, a line each. */
export async function describeSurface(root) {
  const lines = [];
  for (const folder of readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name))) {
    if (!existsSync(join(folder, 'package.json'))) continue;
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (manifest.private) continue;
    const index = join(folder, 'src/index.ts');
    const values = Object.entries(await import(index));
    const subpaths = Object.keys(manifest.exports).filter((path) => existsSync(join(folder, 'src', `${path}.ts`)));
    const own = [
      ...Object.keys(manifest.exports).map((path) => `path ${path}`),
      ...Object.keys(manifest.bin ?? {}).map((name) => `command ${name}`),
      ...(await exportsOf(index)),
      ...['glsl', 'wgsl'].flatMap((language) => signatures(folder, language)),
      ...values.flatMap(([name, value]) => (value.schema && value.create ? parameters(name, value) : [])),
    ];
    for (const path of subpaths)
      own.push(...(await exportsOf(join(folder, 'src', `${path}.ts`))).map((line) => `${path} ${line}`));
    lines.push(...own.map((line) => `${manifest.name} ${line}`));
  }
  return lines;
}
