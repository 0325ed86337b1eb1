import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card } from '../../../src/props/shapes.ts';
import { powerOfTwoFor, resample } from '../../../src/render/gpu/resample.ts';
import { expectNear, grey, range } from '../picture.ts';
import { browser, draw, lookWith, outlined, pack } from '../stage.ts';

describe('a GPU that falls short', () => {
  const white = paint('white', 2, 2, () => grey(255));
  const packed = pack({ shape: card(1, 1), maps: { base: white, light: white } }, lookWith({ diffuse: 'band' }));

  it.each([
    ['link', 'This GPU cannot link a shader: Too many varyings'],
    ['units', 'A shader reads 2 textures (lightMap, baseMap), and this GPU allows 1. Switch an effect off'],
  ])('of %s gives an error, not a blank picture', async (fault, message) => {
    expect(await browser.call('stageOnFaultyGpu', { packed, fault })).toBe(message);
  });

  it('is told that positions must agree between passes', async () => {
    const { text } = await browser.call('inspect', pack({ shape: ball(1, 4) }, outlined(2, { rim: 'oneTap' })));
    expect(text.match(/^invariant gl_Position;/gm)).toHaveLength(text.match(/gl_Position = clipPosition/g).length);
  });
});

describe('a texture whose sides are no powers of two', () => {
  it('is not enlarged once it is large', () => {
    expect([12, 1000, 1500, 2048, 2500, 3000, 4000, 4710, 8000].map(powerOfTwoFor)).toEqual([
      16, 1024, 2048, 2048, 2048, 2048, 4096, 4096, 8192,
    ]);
  });

  it('is resampled in every channel', () => {
    const image = paint(
      'ramp',
      3,
      1,
      (u) =>
        [
          [0, 255, 10, 255],
          [120, 15, 10, 135],
          [240, 0, 250, 0],
        ][Math.floor(3 * u)],
    );
    expect([...resample(image, 2, 1, true)]).toEqual([30, 195, 10, 225, 210, 4, 190, 34]);
  });

  it('keeps crisp inner lines where it repeats', async () => {
    const shape = card(2, 2);
    for (const vertex of shape.vertices) vertex.uv = [2 * vertex.uv[0], vertex.uv[1]];
    const maps = { base: { image: 0, wrapU: 'repeat', wrapV: 'repeat' } };
    const base = paint('stripes', 12, 12, (u) => grey(255 * (Math.floor(12 * u) % 2)));
    const picture = await draw({ shape, maps: { base }, material: { maps } }, lookWith({ innerLines: 'on' }));
    expectNear(
      picture.across(0, -1, 1),
      range(96).map((column) => 255 * ((column >> 2) % 2)),
    );
  });
});
