import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import glslify from 'glslify';
import { describe, expect, it } from 'vitest';
import { listChunks, readChunk, useGpu } from '../packages/gpu-test/src/index.ts';
import { publicPackages, root } from '../scripts/workspace.ts';

const packages = publicPackages().filter((name) => existsSync(join(root, 'packages', name, 'glsl')));
const gpu = useGpu();

describe.each(packages)('%s', (name) => {
  const chunks = listChunks(name).sort();

  it('has a twin, a case and a string export for every chunk', async () => {
    expect(listChunks(name, 'wgsl').sort()).toEqual(chunks);
    const tables = readdirSync(join(root, 'packages', name, 'test/cases')).map((file) => file.replace('.ts', ''));
    expect(tables.sort()).toEqual(chunks);
    for (const chunk of chunks) {
      const table = await import(`../packages/${name}/test/cases/${chunk}.ts`);
      expect(table.default.cases.length, chunk).toBeGreaterThan(0);
    }
    for (const language of ['glsl', 'wgsl']) {
      const exported = await import(`../packages/${name}/src/${language}.ts`);
      expect({ ...exported }).toEqual(Object.fromEntries(chunks.map((id) => [id, readChunk(name, id)[language]])));
    }
  });

  it('keeps its chunks pure, and exports each to glslify', () => {
    for (const chunk of chunks) {
      const { glsl, wgsl } = readChunk(name, chunk);
      expect(glsl).toContain(`#pragma glslify: export(${chunk})`);
      const code = (glsl + wgsl).replace(/\/\/.*|#pragma.*/g, '');
      expect(code).not.toMatch(/\b(uniform|varying|attribute|struct)\b|#|@/);
      for (const [, defined] of code.matchAll(/^\w+ (\w+)\(/gm)) expect(defined).toMatch(new RegExp(`^${chunk}`));
    }
  });

  it('describes every chunk in its README', () => {
    const readme = readFileSync(join(root, 'packages', name, 'README.md'), 'utf8');
    expect(chunks.filter((chunk) => !readme.includes(chunk))).toEqual([]);
  });
});

describe('all chunks and parameter sets in one shader', async () => {
  const chunks = packages.flatMap((name) => listChunks(name).map((chunk) => readChunk(name, chunk)));
  const modules = await Promise.all(packages.map((name) => import(`../packages/${name}/src/index.ts`)));
  const sets = modules.flatMap(Object.values).filter((value) => value.schema && value.create);
  const everything = (language) => [...sets, ...chunks].map((part) => part[language]).join('\n');

  it('compile as GLSL ES 1.00', () =>
    gpu.compile('glsl', `precision highp float;\n${everything('glsl')}void main() {}`));

  it('compile as GLSL ES 3.00', () =>
    gpu.compile('glsl', `#version 300 es\nprecision highp float;\n${everything('glsl')}void main() {}`));

  it('compile as WGSL', () => gpu.compile('wgsl', everything('wgsl')));

  it('compile through glslify', () => {
    const requires = packages.flatMap((name) =>
      listChunks(name).map((chunk) => `#pragma glslify: ${chunk} = require(@celkit/${name}/glsl/${chunk}.glsl)\n`),
    );
    const source = glslify.compile(`precision highp float;\n${requires.join('')}void main() {}`, {
      basedir: join(root, 'sandbox'),
    });
    for (const { name } of chunks) expect(source).toContain(name);
    return gpu.compile('glsl', source);
  });
});
