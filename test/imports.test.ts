import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../scripts/workspace.ts';

const packages = readdirSync(join(root, 'packages')).filter((name) => existsSync(join(root, 'packages', name, 'src')));
const sources = new Map(
  [...packages.map((name) => `packages/${name}/src`), 'sandbox/src'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => [`${folder}/${path.replaceAll('\\', '/')}`, readFileSync(join(root, folder, path), 'utf8')]),
  ),
);

/** Paths from the root, or the names of libraries. Imports of types count. */
function importsOf(file) {
  const names = sources.get(file).match(/(?<=^(?:import|export|\})[^'\n]* from '|^import '|\bimport\(')[^']+/gm) ?? [];
  return names.map((name) => {
    if (name.startsWith('.')) return posix.join(posix.dirname(file), name);
    const [, folder, entry = 'index'] = /^@celkit\/([\w-]+)(?:\/(\w+))?$/.exec(name) ?? [];
    return folder ? `packages/${folder}/src/${entry}.ts` : name;
  });
}

const homeOf = (path) => /^packages\/([\w-]+)|^(sandbox\/src\/\w+)\//.exec(path)?.slice(1).join('') ?? path;
const filesIn = (home) => [...sources.keys()].filter((file) => homeOf(file) === home);
const homesUsedBy = (home) =>
  new Set(
    filesIn(home)
      .flatMap(importsOf)
      .map(homeOf)
      .filter((other) => other !== home),
  );

const effects = packages.filter((name) => existsSync(join(root, 'packages', name, 'glsl')));

describe('imports', () => {
  it.each([
    ['character', ['core', 'sdf-gen', 'smooth-normals', 'gl-matrix', 'yaml']],
    ['look', ['core', 'character', ...effects]],
    ['shading', ['core', 'character', 'look', ...effects]],
  ])('of %s go only downward, to no renderer and no DOM', (name, allowed) => {
    expect(filesIn(name).length).toBeGreaterThan(5);
    expect([...homesUsedBy(name)].filter((other) => !allowed.includes(other))).toEqual([]);
    const dom = /\b(document|window|navigator)\.\w|\b(HTML\w*Element|OffscreenCanvas|WebGL2?Rendering\w+|new Worker)\b/;
    expect(filesIn(name).filter((file) => dom.test(sources.get(file)))).toEqual([]);
  });

  it('of a package never reach into the sandbox', () => {
    expect(packages.filter((name) => [...homesUsedBy(name)].some((other) => other.startsWith('sandbox')))).toEqual([]);
  });

  it("of the sandbox's stages never reach a later one", () => {
    const stages = ['load', 'open', 'pose', 'render', 'still', 'page'].map((stage) => `sandbox/src/${stage}`);
    for (const [at, stage] of stages.entries()) {
      expect(
        stages.slice(at + 1).filter((later) => homesUsedBy(stage).has(later)),
        stage,
      ).toEqual([]);
    }
  });

  it('form no circle', () => {
    const circles = [];
    const done = new Set();
    const visit = (file, trail) => {
      if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
      else if (sources.has(file) && !done.has(file)) {
        for (const next of importsOf(file)) visit(next, [...trail, file]);
        done.add(file);
      }
    };
    for (const file of sources.keys()) visit(file, []);
    expect(circles).toEqual([]);
  });
});
