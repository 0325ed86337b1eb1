import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { Color } from 'three';
import { expect, it } from 'vitest';
import { gradientFromStops, rampFromStops, rampLayouts, rampRowParameters } from '../src/index.ts';

const gpu = testChunks('ramp', import.meta.glob('./cases/*.ts', { eager: true }));

// Alphas as measured in each game's files, and the first of the two texel rows that each must reach.
it.each([
  ['starRail', 16, [5, 37, 69, 101, 133, 165, 197, 229], [14, 12, 10, 8, 6, 4, 2, 0]],
  ['starRailHair', 2, [5, 133, 255], [0, 0, 0]],
  ['genshin', 20, [0, 78, 127, 178, 255], [0, 6, 4, 8, 2]],
])('finds the rows of the %s layout through compression noise', async (name, height, alphas, texelRows) => {
  const { rows } = rampLayouts[name];
  rampRowParameters.validate(rows);
  const noisy = alphas.flatMap((alpha) => [-2, 0, 2].map((noise) => Math.min(Math.max(alpha + noise, 0), 255)));
  const regions = await gpu.run(
    readChunk('ramp', 'rampRegion'),
    noisy.map((byte) => ({ alpha: byte / 255 })),
  );
  for (const api of apis) expect(regions[api]).toEqual(regions.webgl1);
  const results = await gpu.run(
    readChunk('ramp', 'rampRow'),
    regions.webgl1.map((region) => ({ region, ...rows })),
  );
  // Midway between a row's two texels, filtering cannot reach a neighbour.
  const expected = texelRows.flatMap((top) => new Array(3).fill(expect.closeTo(top + 1, 4)));
  for (const api of apis) expect(results[api].map(([v]) => v * height)).toEqual(expected);
});

it('draws the same colours from stops in the shader and in a ramp image', async () => {
  const stops = [
    { position: 0.9, color: '#ffffff' },
    { position: 0.1, color: '#403070' },
    { position: 0.5, color: '#e08070' },
    { position: 0.5, color: [0.9, 0.8, 0.1] },
  ];
  const { data, width } = rampFromStops([stops], 33);
  const calls = Array.from({ length: width }, (_, texel) => ({ x: texel / 32, ...gradientFromStops(stops) }));
  const results = await gpu.run(readChunk('ramp', 'rampGradient'), calls);
  for (const api of apis) {
    for (const [texel, linear] of results[api].entries()) {
      const encoded = new Color(...linear).convertLinearToSRGB().toArray();
      for (const i of [0, 1, 2]) expect(Math.abs(255 * encoded[i] - data[4 * texel + i])).toBeLessThan(0.52);
    }
  }
});
