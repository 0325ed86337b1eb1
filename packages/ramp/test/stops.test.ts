import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gradientFromStops, rampFromStops, rampGradientParameters } from '../src/index.ts';

const black = { position: 0, color: '#000000' };
const white = { position: 1, color: '#ffffff' };

it('blends in linear light and writes sRGB rows, top first', () => {
  const { width, height, data } = rampFromStops([[black, white], [{ position: 0.5, color: [4, 0, 0] }]], 3);
  expect([width, height]).toEqual([3, 2]);
  expect([...data.subarray(0, 12)]).toEqual([0, 0, 0, 255, 188, 188, 188, 255, 255, 255, 255, 255]);
  expect([...data.subarray(12)]).toEqual([255, 0, 0, 255, 255, 0, 0, 255, 255, 0, 0, 255]);
});

it('keeps every byte of a hex colour', () => {
  const rows = Array.from({ length: 256 }, (_, byte) => [
    { position: 0, color: `#${byte.toString(16).padStart(2, '0')}0000` },
  ]);
  const { data } = rampFromStops(rows, 2);
  expect(rows.map((_, row) => data[8 * row])).toEqual([...rows.keys()]);
});

it('packs any stops in order, repeating the last, and leaves the list alone', () => {
  const unit = fc.double({ min: 0, max: 1, noNaN: true });
  const stop = fc.record({ position: unit, color: fc.tuple(unit, unit, unit) });
  const property = fc.property(fc.array(stop, { minLength: 1, maxLength: 8 }), (stops) => {
    const gradient = gradientFromStops(Object.freeze(stops));
    rampGradientParameters.validate(gradient);
    const expected = stops.toSorted((a, b) => a.position - b.position);
    while (expected.length < 8) expected.push(expected.at(-1));
    expect([...gradient.lowStops, ...gradient.highStops]).toEqual(expected.flatMap((s) => [...s.color, s.position]));
  });
  fc.assert(property, { seed: 1 });
});

it('names the stop that is wrong', () => {
  expect(() => gradientFromStops([])).toThrow('at least one stop');
  expect(() => gradientFromStops(new Array(9).fill(black))).toThrow('holds 8, not 9');
  expect(() => gradientFromStops([black, { ...white, position: 50 }])).toThrow('stops[1].position');
  expect(() => rampFromStops([[black], [{ ...white, color: 'pink' }]])).toThrow('rows[1][0].color');
  expect(() => rampFromStops([black, white])).toThrow('rows[0]: expected a list');
  expect(() => rampFromStops([[black]], 1)).toThrow('width');
});
