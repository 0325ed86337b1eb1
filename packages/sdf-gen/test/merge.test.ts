import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeMasks, signedDistance } from '../src/index.ts';
import { blank, degrees, disc, largestGap, litRightOf, paint, threshold } from './masks.ts';

const stripes = [10.5, 20.5, 50.5].map((edge) => litRightOf(edge));

describe('mergeMasks', () => {
  it('interpolates the angle by true distance, and stores its threshold', () => {
    const { data, angles, warnings } = mergeMasks(stripes);
    expect(angles).toEqual([45, 90, 135]);
    expect(warnings).toEqual([]);
    expect(data[10]).toBe(0);
    expect(data[13]).toBeCloseTo(threshold(45 + 45 * 0.25), 5);
    expect(data[26]).toBeCloseTo(threshold(90 + (45 * 5.5) / 30), 5);
    expect(data[51]).toBe(1);
  });

  it('agrees with the formula over whole distance fields', () => {
    const masks = [disc(30, 24, 21), disc(34, 25, 13.5), disc(38, 22, 4)].map((shape) => paint(64, 48, shape));
    const angles = [20, 75, 160];
    const fields = masks.map((mask) => signedDistance(mask, { subTexel: true }));
    const expected = fields[0].map((_, i) => {
      const lit = fields.filter((field) => field[i] < 0).length;
      if (lit === 0 || lit === 3) return lit / 3;
      const mix = fields[lit - 1][i] / (fields[lit - 1][i] - fields[lit][i]);
      return threshold(angles[lit - 1] + (angles[lit] - angles[lit - 1]) * mix);
    });
    expect(largestGap(mergeMasks(masks, { angles }).data, expected)).toBeLessThan(2e-6);
  });

  it('moves a shallow antialiased edge without stair-steps', () => {
    const masks = [10, 30].map((edge) => paint(48, 128, (x, y) => edge + y / 32 - x));
    const { data } = mergeMasks(masks, { angles: [60, 120] });
    for (let y = 8; y < 120; y++) {
      const texelsFromFirst = ((degrees(data[y * 48 + 20]) - 60) / 60) * 20;
      expect(Math.abs(texelsFromFirst - (10 - y / 32))).toBeLessThan(0.05);
    }
  });

  it('gives one map whichever end comes first, with or without angles', () => {
    const { data } = mergeMasks(stripes);
    expect(mergeMasks(stripes.toReversed())).toMatchObject({ data, angles: [135, 90, 45], warnings: [] });
    expect(mergeMasks(stripes.toReversed(), { angles: [135, 90, 45] }).data).toEqual(data);
    const shuffled = mergeMasks([stripes[1], stripes[0], stripes[2]]);
    expect(shuffled.data).toEqual(data);
    expect(shuffled.warnings).toEqual([expect.stringContaining('mask 2, mask 1, mask 3')]);
  });

  it('puts blank masks at the ends, and keeps the shadow moving towards them', () => {
    const { data, angles } = mergeMasks([blank(255), ...stripes, blank(0)]);
    expect(angles).toEqual([0, 45, 90, 135, 180]);
    for (let x = 0; x < 64; x++) expect(data[x]).toBeGreaterThan(x ? data[x - 1] : 0);
    expect(data[63]).toBeLessThan(1);
    expect(mergeMasks([blank(255), blank(0)]).data[0]).toBeCloseTo(0.5, 5);
  });

  it('takes a single mask, and repeated ones', () => {
    expect([...mergeMasks([stripes[0]]).data.subarray(9, 13)]).toEqual([0, 0, 1, 1]);
    const { data } = mergeMasks([stripes[0], stripes[0], stripes[1]]);
    expect(data[13]).toBeCloseTo(threshold(90 + 45 * 0.25), 5);
  });

  it('spaces masks evenly in value on request', () => {
    const { data, angles } = mergeMasks(stripes, { spacing: 'value' });
    expect(angles.map(Math.round)).toEqual([0, 90, 180]);
    expect(data[13]).toBeCloseTo(0.125, 5);
    expect(data[26]).toBeCloseTo(0.5 + (0.5 * 5.5) / 30, 5);
  });

  it('keeps no mask, so one buffer can serve them all', () => {
    function* reused() {
      const mask = blank(0);
      for (const { data } of stripes) {
        mask.data.set(data);
        yield mask;
      }
    }
    expect(mergeMasks(reused()).data).toEqual(mergeMasks(stripes).data);
  });

  it('repairs a stray dab in the mask that has it, and keeps its antialiasing', () => {
    const masks = [10.3, 20.2, 30.7, 40.1].map((edge, i) => ({ ...litRightOf(edge), name: `${i}.png` }));
    const clean = mergeMasks(masks);
    masks[0].data.fill(0, 64 + 50, 64 + 53);
    masks[3].data[2] = 255;
    const { data, warnings } = mergeMasks(masks);
    expect(warnings).toEqual([
      expect.stringMatching(/^0\.png.* 3 texels$/),
      expect.stringMatching(/^3\.png.* 1 texel$/),
    ]);
    expect(data).toEqual(clean.data);
  });

  it('gives finite values for any masks, and reports exactly the texels that it changed', () => {
    const mask = fc.uint8Array({ minLength: 63, maxLength: 63 }).map((data) => ({ data, width: 9, height: 7 }));
    fc.assert(
      fc.property(fc.array(mask, { minLength: 1, maxLength: 5 }), (masks) => {
        const { data, angles, warnings } = mergeMasks(masks);
        expect(data.every((value) => value >= 0 && value <= 1)).toBe(true);
        for (const [i, given] of masks.entries()) {
          if (angles[i] % 180 === 0) continue;
          const changed = given.data.filter((value, k) => value >= 128 !== data[k] > threshold(angles[i])).length;
          const reported = warnings.find((text) => text.startsWith(`mask ${i + 1}:`))?.match(/repaired (\d+)/)[1];
          expect(changed).toBe(Number(reported ?? 0));
        }
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  it.each([
    [[], {}, 'no masks'],
    [[stripes[0], { ...blank(0, 8, 64), name: 'b.png' }], {}, 'b.png: is 8×64, but mask 1 is 64×8'],
    [stripes, { angles: [10, 20] }, '3 masks need 3 angles, not 2'],
    [stripes, { angles: [10, 20, 200] }, '200'],
    [stripes, { angles: [10, 20, Number.NaN] }, 'NaN'],
    [stripes, { angles: [10, 20, 20] }, 'mask 2 and mask 3'],
    [stripes, { angles: [150, 90, 30] }, 'mask 3 at 30° is less lit than mask 1 at 150°'],
    [stripes, { angles: [10, 20, 30], spacing: 'value' }, 'not both'],
  ])('refuses bad input %#', (masks, options, message) => {
    expect(() => mergeMasks(masks, options)).toThrow(message);
  });
});
