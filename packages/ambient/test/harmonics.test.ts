import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ambientHarmonicsParameters, harmonicsFromColors, harmonicsFromEquirectangular } from '../src/index.ts';

const uniform = (value) => [value, 0, 0, 0, 0, 0, 0, 0, 0].map((term) => expect.closeTo(term, 5));

it('gives a uniform panorama of any size its own colour and no direction', () => {
  const size = fc.integer({ min: 1, max: 12 });
  const color = fc.array(fc.float({ min: 0, max: 50, noNaN: true }), { minLength: 3, maxLength: 4 });
  const property = fc.property(size, size, color, (width, height, texel) => {
    const data = Float32Array.from(new Array(width * height).fill(texel).flat());
    const harmonics = harmonicsFromEquirectangular({ width, height, data });
    expect(harmonics).toEqual({ red: uniform(texel[0]), green: uniform(texel[1]), blue: uniform(texel[2]) });
    ambientHarmonicsParameters.validate(harmonics);
  });
  fc.assert(property, { seed: 1 });
});

it('decodes bytes and hex colours as sRGB', () => {
  const expected = { red: uniform(1), green: uniform(0.215861), blue: uniform(0) };
  expect(harmonicsFromEquirectangular({ width: 1, height: 1, data: Uint8Array.of(255, 128, 0, 0) })).toEqual(expected);
  expect(harmonicsFromColors({ sky: '#ff8000', horizon: '#ff8000', ground: '#ff8000' })).toEqual(expected);
});

it('lights a surface fully under a white sky, and not at all facing black ground', () => {
  const { red } = harmonicsFromEquirectangular({ width: 1, height: 2, data: Float32Array.of(1, 1, 1, 0, 0, 0) });
  expect(red).toEqual([0.5, 0.5, 0, 0, 0, 0, 0, 0, 0].map((term) => expect.closeTo(term, 9)));
});

it('says what is wrong with its input', () => {
  const panorama = (width, data) => () => harmonicsFromEquirectangular({ width, height: 1, data });
  expect(panorama(2, new Uint8Array(5))).toThrow('5 values are not 2×1 RGB or RGBA texels');
  expect(panorama(0, new Uint8Array(0))).toThrow('0×1');
  expect(panorama(1, new Uint16Array(4))).toThrow('Uint8Array or a Float32Array');
  expect(panorama(2, Float32Array.of(0, 0, 0, Infinity, 0, 0))).toThrow('the texel at 1, 0 is Infinity');
  expect(() => harmonicsFromColors({ sky: '#ffffff', ground: '#000000' })).toThrow('horizon must be');
  expect(() => harmonicsFromColors({ sky: 'blue', horizon: '#ffffff', ground: '#000000' })).toThrow('"blue"');
});
