import { defineParameters } from '@celkit/core';
import { builtInLooks } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import {
  link,
  materialValues,
  mergeDraws,
  plainHost,
  planFrame,
  readEffect,
  retune,
  withEffects,
} from '../src/index.ts';
import { mesh, plan } from './cast.ts';

const same = (code) => code;
const space = { time: 'time', point: same, direction: same, world: same };
const hostWith = (...effects) =>
  withEffects(
    plainHost,
    effects.map((effect, at) => readEffect(effect, at, 'glsl')),
    space,
  );
const frameWith = (...effects) => planFrame([mesh], { look: builtInLooks['star-rail'] }, hostWith(...effects));
const calls = (draws, stage) =>
  draws.map(({ program }) => program[stage].chunks.some((name) => name.startsWith('effect')));
const parameters = defineParameters('waves', { density: { type: 'float', default: 2, min: 0, max: 9, help: '' } });

describe('a term that names itself', () => {
  const point = 'vec4 clipPosition = vec4(0.0);';

  it('means its earlier self', () => {
    const graph = `${point} vec4 pixel = vec4(1.0); vec4 pixel = pixel * 2.0; vec4 pixel = pixel + 3.0;`;
    const [first, second, third] = link(graph, { terms: '' }).fragment.statements;
    expect([first.code, second.code, third.code]).toEqual(['vec4(1.0)', `${first.name} * 2.0`, `${second.name} + 3.0`]);
    expect(third.name).toBe('pixel');
  });

  it('is left out where it has none', () => {
    const { statements } = link(`${point} vec4 pixel = vec4(1.0); float kept = kept;`, { terms: '' }).fragment;
    expect(statements.map(({ name }) => name)).toEqual(['pixel']);
  });
});

describe("a user's effect", () => {
  it.each(['position', 'alpha'])('at %s is in the surface, the hull, the depth and the shadow', (at) => {
    const type = at === 'alpha' ? 'float' : 'vec3';
    const { picture, prepass, shadow } = frameWith({ at, glsl: `${type} f(${type} x, vec2 uv) { return x; }` });
    for (const pass of [picture, prepass, shadow])
      expect(new Set(calls(pass, at === 'alpha' ? 'fragment' : 'vertex'))).toEqual(new Set([true]));
  });

  it.each(['base', 'rim', 'glow', 'toonBand'])('may be named %s', (name) => {
    const [{ program }] = frameWith({ at: 'radiance', glsl: `vec3 ${name}(vec3 x) { return x; }` }).picture;
    expect(program.fragment.chunks).toContain(`effect0x${name}`);
    expect(program.hostChunks.get(`effect0x${name}`)).toContain(`vec3 effect0x${name}(`);
  });

  it('has its signature read through indents, qualifiers, comments and helpers', () => {
    const glsl = `
      const highp float PI = 3.14; // vec3 decoy(vec3 x) {
      #define TWICE 2.0
      float wave(float x) { return sin(PI * x) * TWICE; }
      highp vec3 ripple(
        const in highp vec3 color, // the colour, so far (linear)
        /* float wave, */ mediump float density) {
        float wave = wave(density);
        return color * wave;
      }`;
    const { main, text } = readEffect({ at: 'radiance', parameters, glsl }, 3, 'glsl');
    expect(main).toMatchObject({ name: 'ripple', arguments: [{ name: 'color' }, { name: 'density' }], line: 5 });
    expect(text).toContain('sin(effect3xPI * x) * effect3xTWICE');
    expect(text).toContain('float wave = effect3xwave(density)');
    expect(text.split('\n')).toHaveLength(10);
    const wgsl = 'const k: f32 = 2.0;\nfn ripple(color: vec3<f32>, density: f32,) -> vec3f { return color * k; }';
    expect(readEffect({ at: 'base', parameters, wgsl }, 0, 'wgsl').text).toContain('color * effect0xk');
  });

  it('gets another program for another text of the same name', () => {
    const programs = ['1.0', '0.5'].map(
      (value) => frameWith({ at: 'lit', glsl: `float f(float x) { return ${value}; }` }).picture[0].program,
    );
    expect(programs.map(({ hostChunks }) => hostChunks.get('effect0xf').includes('0.5'))).toEqual([false, true]);
  });

  it.each([
    [{ at: 'glow', glsl: 'vec3 f(vec3 x) {}' }, 'effects[0] (f): "at" must be one of position, base'],
    [{ at: 'base', wgsl: 'fn f(x: vec3f) -> vec3f {}' }, 'effects[0] (f): it has no "glsl"'],
    [{ at: 'base', glsl: 'x * 2.0' }, 'line 1: it defines no function'],
    [
      { at: 'lit', glsl: '\nvec3 f(vec3 x) {}' },
      '(f), glsl line 2: at "lit", the function must take a float as its first argument',
    ],
    [
      { at: 'base', glsl: 'vec3 f(vec3 x, float tim) {}' },
      'line 1: "tim" is neither one of its parameters nor an input',
    ],
    [{ at: 'base', glsl: 'vec3 f(vec3 x, vec3 uv) {}' }, '"uv" is a vec2, not a vec3'],
    [
      { at: 'base', glsl: '\n\nuniform float k;\nvec3 f(vec3 x) {}' },
      'line 3: an effect cannot declare a global uniform',
    ],
  ])('is refused with its name and line: %j', (effect, message) => {
    expect(() => readEffect(effect, 0, 'glsl')).toThrow(message);
  });
});

describe('retuning', () => {
  it.each(['face', 'hair', 'cloth'])('gives the values of a look that states them, for %s', (role) => {
    const values = {
      surface: { tint: '#ff8040' },
      shade: { warmColor: '#203040', modelShare: 0.1 },
      environment: { sky: '#0000ff' },
      outlinePixels: { width: 5 },
    };
    const [plain, stated] = [{}, values].map((parameters) => plan({ version: 1, defaults: { parameters } }, role));
    const { picture } = planFrame([mesh], { look: { version: 1 } }, plainHost);
    const names = picture.flatMap(({ program }) => program.uniforms.map(({ name }) => name));
    expect(materialValues(names, retune(plain, values))).toEqual(materialValues(names, stated));
    expect(materialValues(names, plain)).not.toEqual(materialValues(names, stated));
  });
});

it('draws the depth of opaque parts as one range, hair and all', () => {
  const { prepass } = planFrame([mesh], { look: builtInLooks['star-rail'] }, plainHost);
  const opaque = prepass.filter(({ plan }) => plan.alpha === 'opaque');
  const total = opaque.reduce((sum, { count }) => sum + count, 0);
  expect(opaque.map(({ plan }) => plan.part.role)).toContain('hair');
  expect(mergeDraws(opaque, () => true)).toMatchObject([{ count: total }]);
  expect(mergeDraws(opaque, () => false)).toHaveLength(opaque.length);
});
