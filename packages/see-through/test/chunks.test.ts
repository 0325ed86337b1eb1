import { createRequire } from 'node:module';
import { testChunks } from '@celkit/gpu-test';
import { beforeAll, describe, expect, it } from 'vitest';
import { type SeeThroughPass, seeThroughPasses } from '../src/index.ts';
import { drawWithRegl, drawWithWebGpu, type Frame } from './draw.ts';

const gpu = testChunks('see-through', import.meta.glob('./cases/*.ts', { eager: true }));

const colors = { brow: [1, 0, 0], skin: [0, 1, 0], hair: [0, 0, 1] };
const partOf = { features: 'brow', others: 'skin', hair: 'hair', hairOver: 'hair' } as const;

/** What lies under each pixel, nearest first, and what must show there. */
const pixels = [
  { layers: ['hair', 'brow', 'skin'], shows: [102, 0, 153] },
  { layers: ['hair', 'skin'], shows: [0, 0, 255] },
  { layers: ['brow', 'skin', 'hair'], shows: [255, 0, 0] },
  { layers: ['skin', 'hair', 'brow', 'skin'], shows: [0, 255, 0] },
  { layers: ['hair', 'skin', 'brow', 'skin'], shows: [0, 0, 255] },
  { layers: ['hair'], shows: [0, 0, 255] },
];

function frameOf(passes: SeeThroughPass[], clearStencil: number): Frame {
  const draws = passes.map((pass) => {
    const part = partOf[pass.name];
    const color = [...colors[part], pass.name === 'hairOver' ? 0.6 : 1];
    const quads = pixels.flatMap(({ layers }, x) =>
      layers.flatMap((layer, rank) => (layer === part ? [{ x, depth: 0.1 + 0.2 * rank, color }] : [])),
    );
    return { pass, quads };
  });
  return { width: pixels.length, draws, clearStencil };
}

describe.each([
  ['regl', drawWithRegl],
  ['WebGPU', drawWithWebGpu],
] as const)('drawing with the %s states', (_, draw) => {
  beforeAll(async () => {
    await (await gpu.page()).addScriptTag({ path: createRequire(import.meta.url).resolve('regl') });
  });
  const expectPicture = async (frame: Frame): Promise<void> => {
    const drawn = await (await gpu.page()).evaluate<number[], Frame>(draw, frame);
    expect(drawn).toEqual(pixels.flatMap(({ shows }) => [...shows, 255]));
  };

  it('shows a brow through hair, but not through a hand or the back of the head', () =>
    expectPicture(frameOf(seeThroughPasses(), 0)));

  it('ignores the other bits of the stencil', () => expectPicture(frameOf(seeThroughPasses(16), 0xef)));

  it('gives the same picture with the features drawn second', () => {
    const [features, others, ...hair] = seeThroughPasses();
    return expectPicture(frameOf([others, features, ...hair], 0));
  });
});

it('refuses a stencil bit that is not one bit', () => {
  for (const bit of [0, 3, 256]) expect(() => seeThroughPasses(bit)).toThrow(`not ${bit}`);
});
