import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import glslify from 'glslify';
import GLSLNodeFunction from 'three/src/nodes/parsers/GLSLNodeFunction.js';
import WGSLNodeFunction from 'three/src/renderers/webgpu/nodes/WGSLNodeFunction.js';
import { describe, expect, it } from 'vitest';
import { listChunks, readChunk, useGpu } from '../packages/gpu-test/src/index.ts';
import { publicPackages, root } from '../scripts/workspace.ts';

const packages = publicPackages().filter((name) => existsSync(join(root, 'packages', name, 'glsl')));
const gpu = useGpu();

/** Constants outside 2^-14..2^14, and small margins on a number, which its ten bits would round away. */
function lostInMediump(glsl) {
  // A floor under the base of a power may become 0, where GLSL defines the result.
  const code = glsl.replace(/\/\/.*/g, '').replace(/pow\((clamp|max)\(.*?\de-\d+/g, '');
  const constants = code.match(/\b\d+(\.\d*)?(e-?\d+)?/g) ?? [];
  const margins = code.match(/[-+] \de-[4-9]|smoothstep\(.*[-+] halfWidth/g) ?? [];
  return [...constants.filter((text) => Number(text) > 0 && Math.abs(Math.log2(Number(text))) > 14), ...margins];
}

it('knows which guards mediump loses', () => {
  expect(lostInMediump('a / max(b, 1e-5) + 1e9 * smoothstep(c, c + 1e-4, d)')).toEqual(['1e-5', '1e9', '+ 1e-4']);
  expect(lostInMediump('a / max(b, 1e-4) + pow(max(c, 1e-9), 2.0) // 1e-9')).toEqual([]);
});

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
      expect(Array.from(code.matchAll(/^\w+ (\w+)\(/gm), ([, defined]) => defined)).toEqual([chunk, chunk]);
    }
  });

  it("gives three's glslFn and wgslFn each chunk's own signature", () => {
    for (const chunk of chunks) {
      const { glsl, wgsl, parameters, returns } = readChunk(name, chunk);
      for (const parsed of [new GLSLNodeFunction(glsl), new WGSLNodeFunction(wgsl)]) {
        expect(parsed).toMatchObject({ name: chunk, type: returns, inputs: parameters });
      }
    }
  });

  it('has no guard that mediump would lose, except where the header says "Needs highp"', () => {
    for (const chunk of chunks) {
      const { glsl, wgsl } = readChunk(name, chunk);
      expect(wgsl.includes('Needs highp.'), chunk).toBe(glsl.includes('Needs highp.'));
      if (!glsl.includes('Needs highp.')) expect(lostInMediump(glsl), chunk).toEqual([]);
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

  it('are listed in the conventions if they need highp', () => {
    const [table] = /\| package \| needs `highp` \|\s+(\|.*\r?\n)+/.exec(
      readFileSync(join(root, 'docs/conventions.md'), 'utf8'),
    );
    const listed = Array.from(table.matchAll(/`([a-z]+[A-Z]\w+)`/g), ([, chunk]) => chunk);
    const needy = chunks.filter(({ glsl }) => glsl.includes('Needs highp.')).map(({ name }) => name);
    expect(listed.sort()).toEqual(needy.sort());
  });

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
