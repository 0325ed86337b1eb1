import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useGpu } from '@celkit/gpu-test';
import glslify from 'glslify';
import { describe, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { checkFragment } from './fragment.ts';
import { chunks, parameterSets } from './library.ts';
import { byPlace, samplesIn } from './pages.ts';

const gpu = useGpu();

/** Adds the chunks and structs that a whole shader uses without defining, as a user would by joining strings. */
function withChunks(code, language) {
  const isMissing = (name, use) =>
    new RegExp(`\\b${name}${use}`).test(code) && !new RegExp(`^\\w+ ${name} ?[({]`, 'm').test(code);
  const missing = [...chunks.values()].filter(({ name }) => isMissing(name, '\\('));
  const sets = parameterSets.filter((set) => {
    if (language === 'wgsl') return isMissing(/struct (\w+)/.exec(set.wgsl)[1], '\\b');
    const names = [...set.glsl.matchAll(/(\w+);/g)].map((match) => match[1]);
    const has = (prefix) => names.some((name) => new RegExp(`${prefix}\\b${name}\\b`).test(code));
    return has('') && !has('uniform[^;]*');
  });
  const added = [...sets, ...missing].map((part) => part[language]).join('\n');
  const start = /^(\s*(#version|#extension|precision|enable|\/\/).*\n)*/.exec(code)[0];
  return `${start}${added}\n${code.slice(start.length)}`;
}

function resolveImports(code) {
  const included = code.replace(/^\s*#include .*?@celkit\/([\w/.-]+).*/gm, (_, path) =>
    readFileSync(join(root, 'packages', path), 'utf8').replace(/#pragma.*/, ''),
  );
  return included.includes('#pragma glslify')
    ? glslify.compile(included, { basedir: join(root, 'sandbox') })
    : included;
}

function compileVertexShader(source) {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  const shader = gl.createShader(gl.VERTEX_SHADER);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
}

async function check({ language, code }) {
  const resolved = language === 'glsl' ? resolveImports(code) : code;
  if (!/void main\(|@(vertex|fragment|compute)/.test(code)) {
    expect(checkFragment(code, language)).toEqual([]);
  } else if (resolved.includes('gl_Position')) {
    await (await gpu.page()).evaluate(compileVertexShader, withChunks(resolved, language));
  } else {
    await gpu.compile(language, withChunks(resolved, language));
  }
}

it.each(byPlace(samplesIn('glsl', 'wgsl')))('%s compiles, or calls real chunks rightly', (_, sample) => check(sample));

describe('the check itself', () => {
  it.each([
    ['float h = toonHalfLambrt(normal, toLight, 0.5);', /neither a chunk/],
    ['float h = toonHalfLambert(normal, toLight);', /takes 3 arguments/],
    ['float h = toonHalfLambert(normal, toLight, 1);', /1 is a int/],
    ['float h = toonHalfLambert(2.0 * texel.rg, toLight, 0.5);', /is a vec2/],
    ['float h = toonHalfLambert(uv, toLight, 0.5);', /not uv/],
    ['float h = toonHalfLambert(n, toLight, n);', /n is a vec3/],
    ['vec3 h = toonHalfLambert(normal, toLight, 0.5);', /is given a float/],
    ['float lit = toonBand(h, 0.5, 0.0, softness, center);', /takes center where softness is/],
    ['let h = toonHalfLambert(normal, toLight, 1);\nlet c = postSrgbEncode(h);', /h is a float/],
  ])('refuses %s', (code, fault) => {
    expect(checkFragment(code, code.startsWith('let') ? 'wgsl' : 'glsl')[0]).toMatch(fault);
  });

  it.each([
    ['glsl', 'precision highp float;\nvoid main() { gl_FragColor = vec4(postSrgbEncode(vec3(toonBandCenter)), 1.0); }'],
    [
      'glsl',
      '#include ../node_modules/@celkit/post/glsl/postSrgbEncode.glsl\nvoid main() { gl_Position.xyz = postSrgbEncode(vec3(1.0)); }',
    ],
    ['wgsl', '@fragment fn main() -> @location(0) vec4f { return vec4f(postSrgbEncode(vec3f(1)), 1); }'],
  ])('compiles whole %s, and refuses it with a wrong type', async (language, code) => {
    await check({ language, code });
    await expect(check({ language, code: code.replace('(vec3', '(vec2') })).rejects.toThrow(/postSrgbEncode/);
  });
});
