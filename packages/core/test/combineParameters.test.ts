import { useGpu } from '@celkit/gpu-test';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { combineParameters, defineParameters } from '../src/index.ts';

const gpu = useGpu();
const range = { min: 0, max: 999, help: '' };
const edge = defineParameters('edge', { width: { type: 'float', default: 2, ...range } });
const glow = defineParameters('glow', {
  amount: { type: 'float', default: 0.5, ...range },
  tint: { type: 'color', default: '#ff0000', space: 'srgb', ...range },
});
const look = combineParameters('look', { inner: edge, outer: edge, glow });

it('packs every member where an independent WGSL parser expects it', () => {
  const sizes = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat4: 16 };
  const types = fc.array(fc.constantFrom(...Object.keys(sizes)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.array(types, { minLength: 1, maxLength: 5 }), (lists) => {
    let next = 1;
    const define = (type) => {
      const numbers = Array.from({ length: sizes[type] }, () => next++);
      return { type, default: type === 'float' ? numbers[0] : numbers, ...range };
    };
    const sets = lists.map((list, index) =>
      defineParameters(`set${index}`, Object.fromEntries(list.map((type, at) => [`p${at}`, define(type)]))),
    );
    const all = combineParameters('all', Object.fromEntries(sets.map((set) => [set.name, set])));
    const struct = new WgslReflect(all.wgsl).structs.find(({ name }) => name === 'AllParameters');
    const { buffer } = all.create();
    expect(buffer.byteLength).toBe(struct.size);
    const stored = struct.members.flatMap((set) =>
      set.type.members.flatMap(({ offset, size }) => [
        ...new Float32Array(buffer.buffer, set.offset + offset, size / 4),
      ]),
    );
    expect(stored).toEqual(Array.from({ length: next - 1 }, (_, index) => index + 1));
  });
  fc.assert(property, { seed: 1 });
});

it('declares a struct that WebGPU takes as a uniform, with a set used twice', async () => {
  await gpu.compile(
    'wgsl',
    `${look.wgsl}
    @group(0) @binding(0) var<uniform> look: LookParameters;
    @fragment fn main() -> @location(0) vec4f { return vec4f(look.glow.tint, look.inner.width + look.outer.width); }`,
  );
});

it('layers values over the defaults in one buffer, and leaves other instances alone', () => {
  const [uniforms, other] = [look.create({ outer: { width: 3 }, glow: { amount: 1 } }), look.create()];
  const { buffer } = uniforms;
  uniforms.set({ inner: undefined, glow: { tint: '#00ff00' } });
  expect([...buffer]).toEqual([2, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0]);
  expect([...other.buffer]).toEqual([2, 0, 0, 0, 2, 0, 0, 0, 0.5, 0, 0, 0, 1, 0, 0, 0]);
});

it.each([
  [{ inner: { width: 5 }, glwo: {} }, 'look.glwo: unknown key. Did you mean "glow"?'],
  [{ inner: { width: 5 }, outer: { width: -1 } }, 'look.outer.width: expected a number from 0 to 999, not -1'],
  [{ inner: { width: 5 }, glow: null }, 'look.glow: expected an object'],
  [null, 'look: expected an object'],
])('refuses %j, and changes nothing', (values, message) => {
  const uniforms = look.create();
  expect(() => uniforms.set(values)).toThrow(message);
  uniforms.set({ inner: {} });
  expect(uniforms.buffer).toEqual(look.create().buffer);
});
