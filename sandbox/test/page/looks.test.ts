import { prepareCharacter } from '@celkit/character';
import { resolveMaterial, validateLook } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { build, person } from '../../../packages/character/test/figure.ts';
import { readKnob, turnKnob } from '../../src/page/controls/essentialEdits.ts';
import { essentials } from '../../src/page/controls/essentialList.ts';
import { parameterNamed } from '../../src/page/controls/probe.ts';
import { isSameModel, withGameLook } from '../../src/page/state/modelEdits.ts';
import { pathOf } from '../../src/page/state/scope.ts';

const plain = { version: 1, extends: 'star-rail' };

const model = (fileName, names, game?) => ({ fileName, materials: names, parts: names, game });

describe('a change of model', () => {
  const a = model('a.glb', ['Hair', 'Coat']);

  it('knows a new export of a model from another model of its name', () => {
    expect(isSameModel(a, model('a.glb', ['Hair', 'Coat', 'Hat']))).toBe(true);
    expect(isSameModel(a, model('a.glb', ['Hair', 'Fur', 'Hat']))).toBe(false);
    expect(isSameModel({ ...a, builtIn: true }, a)).toBe(false);
  });

  it("takes a game's look for that game's model only", () => {
    const game = model('c.fbx', [], 'genshin');
    const look = withGameLook(plain, a, game);
    expect([look.extends, withGameLook(look, game, a).extends]).toEqual(['genshin', 'star-rail']);
    expect(withGameLook({ version: 1, extends: 'none' }, a, game).extends).toBe('none');
  });
});

it('edits a part as its material unless it shares that', () => {
  const { face, hair, cloth } = person();
  const prepared = prepareCharacter(build([face, { ...hair, name: 'Body' }, { ...cloth, name: 'Body' }]));
  const paths = prepared.parts.map(({ name }) => pathOf({ kind: 'part', name }, plain, prepared));
  expect(paths.map(([group]) => group)).toEqual(['materials', 'parts', 'parts']);
  expect(new Set(paths.map(String)).size).toBe(3);
});

describe('the first controls', () => {
  it('write valid looks, read back what was written, and reset without a trace', () => {
    for (const { parameters, roles } of Object.values(essentials).flat()) {
      for (const name of parameters) {
        const knob = { name, lead: roles?.[0] ?? 'cloth', roles };
        const { type, max } = parameterNamed(name);
        const value = type === 'color' ? '#405060' : max;
        const look = validateLook(turnKnob(plain, knob, value), name);
        expect([readKnob(look, knob), turnKnob(look, knob, undefined)], name).toEqual([value, plain]);
      }
    }
  });

  it("keep the face's line finer than the coat's, and the skin's shadow its own", () => {
    const ratio = (look) =>
      ['face', 'cloth']
        .map((role) => resolveMaterial(look, role).parameters.outlinePixels.width)
        .reduce((a, b) => a / b);
    expect(ratio(plain)).not.toBe(1);
    expect(ratio(turnKnob(plain, { name: 'outlinePixels.width', lead: 'cloth' }, 6))).toBeCloseTo(ratio(plain), 4);
    const [{ parameters, roles }] = essentials.Shadow;
    const blue = turnKnob(plain, { name: parameters[0], lead: 'cloth', roles }, '#0000ff');
    expect(resolveMaterial(blue, 'skin')).toEqual(resolveMaterial(plain, 'skin'));
  });
});
