import { roles } from '@celkit/character';
import { describe, expect, it } from 'vitest';
import {
  builtInLooks,
  carriedImages,
  lookCorrections,
  lookFiles,
  resolveMaterial,
  resolveScene,
  validateLook,
  wholeLook,
} from '../src/index.ts';
import version1 from './version1.json' with { type: 'json' };

const line = (color) => ({ outlineFlat: { color } });
const tuning = {
  techniques: { lineColor: 'flat', specular: 'region' },
  parameters: line('#111111'),
  regions: { 2: line('#222222') },
};
const tuned = (look, role = 'cloth') =>
  resolveMaterial({ version: 1, ...look }, role, 'Body', [], { name: 'Body/cloth', tuning });

describe('a part', () => {
  it('takes its own entry over that of its material', () => {
    const look = {
      version: 1,
      materials: { Body: { parameters: line('#111111'), baseAlpha: 'emission' } },
      parts: { Cape: { parameters: line('#222222'), hidden: true } },
    };
    expect(resolveMaterial(look, 'cloth', 'Body', [], { name: 'Cape' })).toMatchObject({
      parameters: line('#222222'),
      baseAlpha: 'emission',
      hidden: true,
    });
    expect(resolveMaterial(look, 'cloth', 'Body', [], { name: 'Arm' }).parameters).toMatchObject(line('#111111'));
    expect(lookCorrections(look).parts).toEqual({ Cape: { hidden: true } });
  });
});

describe("a model's tuning", () => {
  it('lies over the built-in look, and switches nothing on', () => {
    expect(tuned({})).toMatchObject(tuning);
    expect(tuned({}, 'eye').techniques.specular).toBe('off');
    expect(tuned({ extends: 'ink' }).regions).toBeUndefined();
    expect(tuned({ defaults: { techniques: { tuning: 'off' } } }).regions).toBeUndefined();
  });

  it("gives way to the user's values, in every region", () => {
    const settings = tuned({ defaults: { parameters: line('#333333') } });
    expect(settings.parameters).toMatchObject(line('#333333'));
    expect(settings.regions[2].outlineFlat).toEqual({});
    expect(tuning.regions[2]).toEqual(line('#222222'));
  });

  it('replaces no technique that the user has tuned', () => {
    expect(tuned({ defaults: { parameters: { specularToon: { strength: 1 } } } }).techniques).toMatchObject({
      specular: 'toon',
      lineColor: 'flat',
    });
  });
});

it('a look that tunes the plain tone curve keeps that curve', () => {
  const scene = { parameters: { postToneMap: { exposure: 2 } } };
  expect(
    [{}, { scene }, { scene, extends: 'none' }].map((look) => resolveScene({ version: 1, ...look }).techniques.toneMap),
  ).toEqual(['filmic', 'on', 'off']);
});

describe('a look written whole', () => {
  const edits = {
    defaults: { techniques: { hull: 'world' }, parameters: { shade: { warmColor: '#123456' } } },
    roles: { hair: { techniques: { rim: 'off' } } },
  };
  const looks = [...version1, ...Object.keys(builtInLooks).map((name) => ({ version: 1, extends: name, ...edits }))];

  it.each(looks.map((look) => [look.extends, look]))('extends nothing, and says the same (%s)', (_, look) => {
    const whole = validateLook(JSON.parse(JSON.stringify(wholeLook(look))), 'whole');
    expect(whole.extends).toBe('none');
    expect(resolveScene(whole)).toEqual(resolveScene(look));
    for (const role of roles) {
      for (const name of [undefined, ...Object.keys(look.materials ?? {})]) {
        expect(resolveMaterial(whole, role, name)).toEqual(resolveMaterial(look, role, name));
      }
    }
  });

  it("goes on overruling a game's tuning", () => {
    const look = { version: 1, defaults: { parameters: line('#333333') } };
    const prepared = {
      parts: [{ name: 'Body/cloth', role: 'cloth' }],
      character: { materials: [{ name: 'Body', mapLayout: 'genshin' }] },
    };
    expect(tuned(wholeLook(look, prepared))).toEqual(tuned(look));
  });
});

describe('images in a look', () => {
  const look = {
    version: 1,
    images: { 'a.png': 'data:image/png;base64,AQID' },
    parts: { Face: { maps: { face: 'a.png', light: 'b.png' } } },
  };

  it('need no file', () => {
    expect(lookFiles(validateLook(look, 'look'))).toEqual(['b.png']);
    expect([...carriedImages(look).get('a.png')]).toEqual([1, 2, 3]);
  });

  it('are PNG data and never an address', () => {
    expect(() => validateLook({ version: 1, images: { a: 'a.png' } }, 'x.json')).toThrow(
      'x.json: images["a"]: expected "data:image/png',
    );
    expect(() => carriedImages({ images: { a: 'data:image/png;base64,%' } })).toThrow('a: the look');
  });
});

describe('an edit over a built-in look', () => {
  const resolved = (look, role, name) => resolveMaterial({ version: 1, ...look }, role, name);

  it('has its shade drawn as stated, also once it is saved whole', () => {
    const look = { version: 1, roles: { skin: { parameters: { shade: { warmColor: '#4060ff' } } } } };
    for (const saved of [look, wholeLook(look)]) {
      const amounts = ['skin', 'cloth'].map((role) => resolved(saved, role).parameters.localShade?.amount);
      expect(amounts).toEqual([0, undefined]);
    }
  });

  it("has its line for one material drawn, whatever the model's file says", () => {
    const wide = { parameters: { outlinePixels: { width: 4 } } };
    const look = { defaults: wide, materials: { Veil: wide } };
    expect(['Veil', 'Body'].map((name) => resolved(look, 'cloth', name).techniques.lineWidths)).toEqual([
      'look',
      'file',
    ]);
  });
});

it('reads an atlas and regions as the tuning lays them out, in a look that takes no tuning', () => {
  const tuning = { techniques: { atlas: 'on', regions: 'five' }, parameters: { atlas: { columns: 2, cell: 6 } } };
  const look = { version: 1, extends: 'ink', defaults: { parameters: { atlas: { cell: 1 } } } };
  expect(resolveMaterial(look, 'eye', 'Eye', [], { tuning })).toMatchObject({
    techniques: tuning.techniques,
    parameters: { atlas: { columns: 2, cell: 1 } },
  });
});
