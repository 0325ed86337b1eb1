import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { rimOneTapParameters } from '../src/index.ts';
import { perspective } from './cameras.ts';

const gpu = testChunks('ssrim', import.meta.glob('./cases/*.ts', { eager: true }));

it('keeps the default rim off a flat face slanted by up to 75°', async () => {
  const { width, threshold, fadeout } = rimOneTapParameters.schema;
  const clipFromView = perspective(30, 16 / 9);
  const faces = [0.5, 2, 4, 8].flatMap((depth) =>
    [-75, -40, 0, 60, 75].map((degrees) => {
      const angle = (degrees * Math.PI) / 180;
      return { depth, normal: [Math.sin(angle), 0, Math.cos(angle)] };
    }),
  );
  const taps = await gpu.run(
    readChunk('ssrim', 'rimOneTapUv'),
    faces.map((face) => ({ ...face, uv: [0.5, 0.5], clipFromView, width: width.default })),
  );
  const calls = faces.map(({ depth, normal }, index) => {
    const slope = (2 * taps.webgl1[index][0] - 1) / clipFromView[0];
    const tapDepth = (depth * normal[2]) / (normal[2] - slope * normal[0]);
    return { depth, tapDepth, threshold: threshold.default, fadeout: fadeout.default };
  });
  const rims = await gpu.run(readChunk('ssrim', 'rimOneTap'), calls);
  expect(Math.max(...calls.map(({ depth, tapDepth }) => tapDepth - depth))).toBeGreaterThan(0.02);
  for (const api of apis) expect(Math.max(...rims[api].flat())).toBe(0);
});
