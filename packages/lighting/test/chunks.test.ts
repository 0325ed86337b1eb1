import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { fitShadowMatrix, shadowPositionParameters } from '../src/index.ts';

const gpu = testChunks('lighting', import.meta.glob('./cases/*.ts', { eager: true }));
const mapSize = 64;

/** The four texels around a place in a map that holds `depthAt` each texel's centre. */
function tapsOf([u, v]: number[], depthAt: (u: number, v: number) => number): number[] {
  const centre = (at: number, side: number): number => (Math.floor(at * mapSize - 0.5) + side + 0.5) / mapSize;
  return [0, 1, 2, 3].map((corner) => depthAt(centre(u, corner & 1), centre(v, corner >> 1)));
}

it('leaves no acne on a plane at any slant, where no offset does', async () => {
  const toLight = [0, 0, 1];
  const lightFromWorld = fitShadowMatrix(new Float32Array(16), { center: [0, 0, 0], radius: 1, toLight, mapSize });
  const points = [5, 30, 60, 80, 88].flatMap((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    // Slanted along the map's diagonal, where a tap lies furthest off.
    const slope = Math.tan(angle) * Math.SQRT1_2;
    const normal = [slope, slope, 1].map((value) => value * Math.cos(angle));
    return Array.from({ length: 40 }, (_, step) => {
      const [x, y] = [0.02 * Math.sin(step), 0.02 * Math.sin(1.1 * step)].map(
        (value) => value / Math.max(slope / 10, 1),
      );
      return { slope, normal, position: [x, y, -slope * (x + y)] };
    });
  });
  const darkest = async (normalOffset: number, depthBias: number): Promise<number[]> => {
    const shared = { toLight, lightFromWorld, clipOrigin: [-1, -1], mapSize, normalOffset, depthBias };
    const places = await gpu.run(
      readChunk('lighting', 'shadowPosition'),
      points.map(({ position, normal }) => ({ position, normal, ...shared })),
    );
    const calls = places.webgl1.map((mapPosition, index) => ({
      mapPosition,
      mapSize,
      tapDepths: tapsOf(mapPosition, (u, v) => 0.5 + points[index].slope * (u + v - 1)),
    }));
    const results = await gpu.run(readChunk('lighting', 'shadowCompare'), calls);
    return apis.map((api) => Math.min(...results[api].flat()));
  };
  const { normalOffset, depthBias } = shadowPositionParameters.schema;
  for (const value of await darkest(normalOffset.default, depthBias.default)) expect(value).toBeCloseTo(1, 5);
  for (const value of await darkest(0, 0)) expect(value).toBeLessThan(0.5);
});

it('draws a diagonal edge within a tenth of a texel of a straight line', async () => {
  const depthAt = (u: number, v: number): number => (u + v < 1 + 0.5 / mapSize ? 0 : 1);
  const calls = Array.from({ length: 64 }, (_, step) => {
    const along = (step >> 1) / 16;
    const across = 0.5 + (step & 1 ? 0.1 : -0.1) * Math.SQRT2;
    const mapPosition = [0.5 + along / mapSize, 0.5 + (across - along) / mapSize, 0.5];
    return { mapPosition, mapSize, tapDepths: tapsOf(mapPosition, depthAt) };
  });
  const results = await gpu.run(readChunk('lighting', 'shadowCompare'), calls);
  for (const api of apis) expect(results[api].map(([value]) => Number(value > 0.5)).join('')).toBe('01'.repeat(32));
});
