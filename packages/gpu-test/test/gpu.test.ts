import { expect, it } from 'vitest';
import { apis, parseChunk, useGpu } from '../src/index.ts';

const gpu = useGpu();

it('passes scalars, vectors and column-major matrices, over several rows of calls', async () => {
  const chunk = parseChunk(
    'apply',
    'vec3 apply(float k, mat3 m, vec3 v) { return k * (m * v); }',
    'fn apply(k: f32, m: mat3x3f, v: vec3f) -> vec3f { return k * (m * v); }',
  );
  const calls = Array.from({ length: 150 }, (_, k) => ({ k, m: [1, 2, 3, 4, 5, 6, 7, 8, 9], v: [0, 1, 0] }));
  const results = await gpu.run(chunk, calls);
  for (const api of apis) expect(results[api]).toEqual(calls.map(({ k }) => [4 * k, 5 * k, 6 * k]));
});

it('reads infinity and NaN back, so that sweeps can catch them', async () => {
  const chunk = parseChunk(
    'divide',
    'float divide(float a, float b) { return a / b; }',
    'fn divide(a: f32, b: f32) -> f32 { return a / b; }',
  );
  const results = await gpu.run(chunk, [
    { a: 1, b: 0 },
    { a: 0, b: 0 },
  ]);
  for (const api of apis) expect(results[api].flat().filter(Number.isFinite)).toEqual([]);
});

it('refuses twins whose arguments differ', () => {
  expect(() => parseChunk('f', 'float f(float a, float b) {}', 'fn f(b: f32, a: f32) -> f32 {}')).toThrow('f.wgsl');
});

it('reports compile errors', async () => {
  await expect(gpu.compile('glsl', 'void main() { missing(); }')).rejects.toThrow('missing');
  await expect(gpu.compile('wgsl', 'fn f() { missing(); }')).rejects.toThrow('missing');
});
