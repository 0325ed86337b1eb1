import { readdirSync } from 'node:fs';
import { materialEffects, parameterSets, sceneEffects, switchablePackages } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { browser, head, lookWith, pack } from '../stage.ts';
import { dressed, everythingOn } from './fullDress.ts';

const inspect = (look, off) => browser.call('inspect', pack(dressed, look, { head, off, size: 8 }));
const effects = { ...materialEffects, ...sceneEffects };

/** What other packages' effects borrow: linear depth, the half-Lambert, the sRGB curves, a line's colour, the region. */
const borrowed = /^(rimLinearDepth|toonHalfLambert|postSrgb|outlineFlat|outlineBaseColor|rampRegion)/;

/** The names of a package's chunks and parameter sets. */
function namesIn(name) {
  const own = Object.fromEntries(Object.entries(effects).filter(([, effect]) => effect.package === name));
  const chunks = readdirSync(new URL(`../../../../packages/${name}/glsl`, import.meta.url));
  return [...chunks.map((file) => file.replace('.glsl', '')), ...Object.keys(parameterSets(own))];
}

function traces(text, name) {
  const code = text.replace(/\/\/.*/g, '');
  return namesIn(name).filter((word) => !borrowed.test(word) && new RegExp(`\\b${word}(\\(|[A-Z]\\w*;)`).test(code));
}

describe('shaders', () => {
  it('are one draw that only encodes the base colour when everything is off', async () => {
    const { text, drawCalls } = await inspect(everythingOn(), switchablePackages);
    expect(switchablePackages.flatMap((name) => traces(text, name))).toEqual([]);
    expect(new Set(text.match(/\w+(?=\.glsl$)/gm))).toEqual(new Set(['postSrgbEncode']));
    expect(new Set(text.match(/(?<=sampler2D )\w+/g))).toEqual(new Set(['posedMap', 'baseMap']));
    expect(drawCalls).toBeLessThanOrEqual(dressed.length + 1);
  });

  // Smooth normals are data, which the hull's test covers.
  it.each(switchablePackages.filter((name) => name !== 'smooth-normals'))(
    'keep no trace of %s when it is off',
    async (name) => {
      expect(traces((await inspect(everythingOn())).text, name)).not.toEqual([]);
      expect(traces((await inspect(everythingOn(), [name])).text, name)).toEqual([]);
    },
  );

  it.each([0, 1, 2])('are not compiled again when any value changes (techniques %i)', async (turn) => {
    const valuesAt = (share) => (group) => {
      const oneValue = ({ type, min, max, default: usual }) => {
        const value = min + share * (max - min);
        return type === 'float' ? value : Array.from({ length: type === 'color' ? 3 : usual.length }, () => value);
      };
      const valuesOf = ({ schema }) =>
        Object.fromEntries(Object.entries(schema).map(([key, one]) => [key, oneValue(one)]));
      return Object.fromEntries(Object.entries(parameterSets(group)).map(([name, set]) => [name, valuesOf(set)]));
    };
    const first = await inspect(everythingOn(turn));
    for (const share of [0, 0.37, 1]) {
      const { compiles, shadersCompiled } = await inspect(everythingOn(turn, valuesAt(share)));
      expect([compiles, shadersCompiled]).toEqual([0, first.shadersCompiled]);
    }
  });

  it('are compiled when a technique changes', async () => {
    expect((await inspect(lookWith({ rim: 'gradient', diffuse: 'layers' }))).compiles).toBeGreaterThan(0);
  });
});
