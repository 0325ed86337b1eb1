import { useGpu } from '@celkit/gpu-test';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { defineParameters, linearColor } from '../src/index.ts';

const sizes = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat3: 9, mat4: 16 };
const glow = defineParameters('glow', {
  amount: { type: 'float', default: 0.5, min: 0, max: 1, help: '' },
  tint: { type: 'color', default: '#ff8000', space: 'srgb', min: 0, max: 1, help: '' },
  boost: { type: 'color', default: [2, 0.5, 0], space: 'linear', min: 0, max: 4, help: '' },
  basis: { type: 'mat3', default: [1, 2, 3, 4, 5, 6, 7, 8, 9], min: 0, max: 9, help: '' },
});

describe('uniforms', () => {
  it('start from the defaults, with colours made linear', () => {
    const { three } = glow.create();
    expect(three.glowAmount.value).toBe(0.5);
    expect(three.glowTint.value[1]).toBeCloseTo(0.215861, 5);
    expect([...three.glowBoost.value]).toEqual([2, 0.5, 0]);
  });

  it('update every form in place, and leave other instances alone', () => {
    const [uniforms, other] = [glow.create(), glow.create()];
    const { regl, three, buffer } = uniforms;
    const tint = three.glowTint.value;
    uniforms.set({ amount: 0.25, tint: [0, 1, 0.5] });
    expect([regl.glowAmount(), three.glowAmount.value, buffer[0]]).toEqual([0.25, 0.25, 0.25]);
    expect(regl.glowTint()).toBe(tint);
    expect(tint[2]).toBeCloseTo(0.214041, 5);
    expect(other.regl.glowAmount()).toBe(0.5);
  });

  it('stay as they were after a bad update', () => {
    const uniforms = glow.create();
    expect(() => uniforms.set({ amount: 0.1, tint: 'red' })).toThrow('glow.tint');
    expect(uniforms.regl.glowAmount()).toBe(0.5);
  });

  it('are packed where an independent WGSL parser expects them', () => {
    const types = fc.array(fc.constantFrom(...Object.keys(sizes)), { minLength: 1, maxLength: 8 });
    const property = fc.property(types, (list) => {
      const numbersFor = (type, index) => Array.from({ length: sizes[type] }, (_, at) => index * 20 + at + 1);
      const set = defineParameters(
        'any',
        Object.fromEntries(
          list.map((type, index) => [
            `p${index}`,
            { type, default: type === 'float' ? index * 20 + 1 : numbersFor(type, index), min: 0, max: 999, help: '' },
          ]),
        ),
      );
      const [struct] = new WgslReflect(set.wgsl).structs;
      const { buffer } = set.create();
      expect(buffer.byteLength).toBeGreaterThanOrEqual(struct.size);
      for (const [index, { offset, size }] of struct.members.entries()) {
        const stored = [...buffer.subarray(offset / 4, (offset + size) / 4)];
        const unpadded = list[index] === 'mat3' ? stored.filter((_, at) => at % 4 < 3) : stored;
        expect(unpadded).toEqual(numbersFor(list[index], index));
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('reach a plain WebGL program through its declarations', async () => {
    const calls = [];
    const record = (...args) => calls.push(args);
    const gl = {
      getUniformLocation: (_, name) => name,
      uniform1f: record,
      uniform3fv: record,
      uniformMatrix3fv: record,
    };
    glow.create({ amount: 1 }).upload(gl, {});
    expect(calls.map(([name]) => name)).toEqual(['glowAmount', 'glowTint', 'glowBoost', 'glowBasis']);
    expect(calls[0][1]).toBe(1);
    const main = 'void main() { gl_FragColor = vec4(glowBasis * glowTint * glowBoost, glowAmount); }';
    await gpu.compile('glsl', glow.glsl + main);
  });
});

const gpu = useGpu();

describe('validation', () => {
  it.each([
    [{ amont: 1 }, 'look.amont: unknown key. Did you mean "amount"?'],
    [{ constructor: 1 }, 'look.constructor: unknown key'],
    [{ amount: 2 }, 'look.amount: expected a number from 0 to 1, not 2'],
    [{ amount: Number.NaN }, 'not NaN'],
    [{ amount: '0.5' }, 'not "0.5"'],
    [{ tint: null }, 'look.tint: expected "#rrggbb" or 3 numbers from 0 to 1, not null'],
    [{ tint: [255, 0, 0] }, 'look.tint'],
    [{ basis: [1, 2] }, 'expected 9 numbers'],
    [[], 'look: expected an object'],
  ])('refuses %j', (values, message) => {
    expect(() => glow.validate(values, 'look')).toThrow(message);
  });

  it('refuses a malformed colour', () => {
    expect(linearColor('#FFffff')).toEqual([1, 1, 1]);
    expect(() => linearColor('#fff')).toThrow('#rrggbb');
  });
});
