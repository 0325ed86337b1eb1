import { builtInLooks } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { plainHost, planFrame } from '../src/index.ts';
import { mesh } from './cast.ts';

const only = (techniques, scene = {}) => ({
  version: 1,
  extends: 'none',
  defaults: { techniques },
  scene: { techniques: scene },
});
const host = { ...plainHost, stencil: true };
const frameOf = (look, off) => planFrame([mesh], { look, off }, host);

function passesOf(look) {
  const frame = frameOf(look);
  return ['shadow', 'prepass', 'ground', 'imageLines']
    .filter((pass) => frame[pass].length)
    .concat(frame.bloom ? ['bloom'] : []);
}

describe("a frame's plan", () => {
  it.each([
    [only({ diffuse: 'band', hull: 'pixels', rim: 'fresnel' }), []],
    [only({ rim: 'oneTap' }), ['prepass']],
    [only({ diffuse: 'band', selfShadow: 'on' }), ['shadow']],
    [only({}, { groundShadow: 'on' }), ['shadow', 'ground']],
    [only({}, { imageLines: 'on' }), ['prepass', 'imageLines']],
    [only({}, { bloom: 'on' }), []],
    [only({ bloomSource: 'bright' }, { bloom: 'on' }), ['bloom']],
  ])('has only the passes whose results are read (%#)', (look, passes) => expect(passesOf(look)).toEqual(passes));

  it('marks eyes and brows before the fringe, which it draws beside the marks and then over them', () => {
    const marked = frameOf(builtInLooks['star-rail']).picture.filter(({ state }) => state.stencil);
    const steps = marked.map(({ plan, state, values }) => `${plan.part.role} ${state.stencil} ${values.overFeatures}`);
    expect([...new Set(steps)]).toEqual([
      'eye features undefined',
      'brow features undefined',
      'hair hair 0',
      'hair hairOver 1',
    ]);
  });

  it('gives each draw a value or a map for all its own uniforms', () => {
    for (const { program, values, maps } of frameOf(builtInLooks['star-rail']).picture) {
      const own = program.uniforms.filter(({ source }) => source === 'draw').map(({ name }) => name);
      expect(Object.keys({ ...values, ...maps })).toEqual(expect.arrayContaining(own));
    }
  });

  it('keeps its programs when only a value changes', () => {
    const programs = (softness) =>
      frameOf({ version: 1, defaults: { parameters: { toonBand: { softness } } } }).picture.map(
        ({ program }) => program,
      );
    const first = programs(0.1);
    for (const [at, program] of programs(0.2).entries()) expect(program).toBe(first[at]);
  });
});

it.each(Object.keys(builtInLooks))('blushes in %s with the programs that it has at rest', (name) => {
  const drawsAt = (blush) =>
    frameOf({
      version: 1,
      extends: name,
      defaults: { techniques: { edges: 'off' }, parameters: { faceExpression: { blush } } },
    }).picture;
  const [rest, blushing] = [drawsAt(0), drawsAt(1)];
  expect(blushing.every(({ program }, at) => program === rest[at].program)).toBe(true);
  expect(blushing.find(({ plan }) => plan.part.role === 'face').values.faceExpressionBlush).toBe(1);
});
