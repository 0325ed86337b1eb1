import { createMaterial, layouts, mapLayouts, roles } from '@celkit/character';
import { validateLook } from '@celkit/look';
import { rampLayouts } from '@celkit/ramp';
import { describe, expect, it } from 'vitest';
import { layoutParameters } from '../src/plan/maps.ts';
import { tuningOf } from '../src/plan/tuning.ts';

function tuning(layout, floats, colors = {}, rest = {}) {
  const material = {
    ...createMaterial('Body', 0, 3),
    file: { path: 'Body.json', name: 'Body', floats, colors, textures: {} },
    ...rest,
  };
  const defaults = tuningOf(material, { role: 'cloth' }, { layout, isPainted: true });
  return validateLook({ version: 1, defaults }, 'tuning').defaults;
}

describe('material JSON', () => {
  it("gives each of Star Rail's regions its values, within their ranges, and ignores other keys", () => {
    const floats = {
      _SpecularShininess3: 30,
      _SpecularIntensity3: 1e9,
      _RimDark7: 0.25,
      _EmissionThreshold: 0.2,
      _Unknown: 4,
      _EnableStocking: 0,
    };
    const { techniques, parameters, regions } = tuning('star-rail', floats, { _OutlineColor1: [0.1, 0.2, 3, 1] });
    expect(techniques).toEqual({ specular: 'region', lineColor: 'flat', stockings: 'off' });
    expect(parameters.emissionMask).toEqual({ threshold: 0.2 });
    expect(regions).toMatchObject({
      1: { outlineFlat: { color: [0.1, 0.2, 1] } },
      3: { specularRegion: { exponent: 30, intensity: 100 } },
      7: { rimMask: { shadowStrength: 0.25 } },
    });
    expect(regions[0]).toEqual({});
  });

  it("finds Genshin's sets by their alphas, and uses the first for one that is switched off", () => {
    const floats = {
      _Shininess: 10,
      _Shininess2: 20,
      _Shininess3: 30,
      _Shininess4: 40,
      _Shininess5: 50,
      _LightArea: 0.6,
    };
    const { regions, parameters } = tuning('genshin', {
      ...floats,
      _UseMaterial2: 1,
      _UseMaterial3: 1,
      _UseMaterial4: 1,
      _UseMaterial5: 0,
    });
    const exponentAt = (alpha) => regions[Math.min(alpha >> 5, 7)].specularThreshold.exponent;
    expect([0, 78, 127, 178, 255].map(exponentAt)).toEqual([10, 40, 30, 10, 20]);
    expect(parameters.toonBand.center).toBeCloseTo(0.1);
  });
});

it("a file's line colour is taken where it has a hue", () => {
  const chosen = (color) => tuning('hybrid', {}, {}, { outlineColor: { color, lightingMix: 0 } }).techniques.lineColor;
  expect(
    [
      [0, 0, 0],
      [0.3, 0.3, 0.3],
      [0.3, 0.02, 0.05],
    ].map(chosen),
  ).toEqual([undefined, undefined, 'file']);
});

describe('a profile', () => {
  it.each(mapLayouts)('of %s names only channels, techniques and parameters that looks have', (layout) => {
    const { channels, vertexChannels, tuning: { whole = [], byRegion = [], switches = {} } = {} } = layouts[layout];
    const keys = [...whole, ...byRegion].flatMap(([key]) => [key, `${key}0`]);
    const file = {
      floats: Object.fromEntries([...keys, ...Object.keys(switches)].map((key) => [key, 0])),
      colors: Object.fromEntries(keys.map((key) => [key, [1, 1, 1, 1]])),
    };
    for (const role of roles) {
      const material = { ...createMaterial('', 0, 3), file: { ...file, path: 'a.json', textures: {} } };
      const tuned = tuningOf(material, { role }, { layout, isPainted: true });
      const defaults = { ...tuned, channels: { ...channels, ...vertexChannels } };
      expect(validateLook({ version: 1, defaults }, layout).defaults).toEqual(defaults);
    }
  });

  it('has the rows that the ramp package exports', () => {
    expect(layoutParameters('genshin').rampRow).toEqual(rampLayouts.genshin.rows);
    expect(layoutParameters('star-rail').rampRow).toEqual(rampLayouts.starRail.rows);
  });
});
