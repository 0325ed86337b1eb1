import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, Picture, range } from '../picture.ts';
import { browser, draw, from, lookWith, outlined, pack } from '../stage.ts';

const square = (at, rest) => ({ shape: placed(card(0.5, 0.5), { at }), ...rest });
const tinted = (tint, techniques) => lookWith(techniques, { surface: { tint } });
const passes = lookWith(
  { diffuse: 'band', emission: 'on', bloomSource: 'emission', rim: 'fourTap', hull: 'pixels', selfShadow: 'on' },
  { outlinePixels: { thinBelow: 0 }, rimFourTap: { offset: 0.05 } },
  { scene: { techniques: { bloom: 'on', imageLines: 'on' } } },
);
const glowing = (shape) => ({ shape, color: '#806040', material: { emissionColor: [0, 0, 0.8] } });

describe('frames', () => {
  // The ball lies across the seam, which is 2048 pixels from the left or the bottom.
  it.each([
    [2100, 48, placed(ball(0.7, 16), { at: [(2048 - 1050) / 24, 0, 0] })],
    [48, 2100, placed(ball(0.016, 16), { at: [0, (2048 - 1050) / 1050, 0] })],
  ])('are the same in tiles as whole, at %i×%i', async (width, height, shape) => {
    const options = { width, height, background: [0.2, 0.2, 0.2, 1] };
    const whole = await browser.call('renderWhole', pack(glowing(shape), passes, options));
    const tiled = await draw(glowing(shape), passes, options);
    const seam = width > height ? [2048, 24] : [24, 2100 - 2048];
    expect(tiled.pixel(...seam)[2]).toBeGreaterThan(200);
    expect(tiled.changes(Picture.fromBase64(whole, width, height), 1)).toEqual([]);
  });

  it('have straight alpha and no dark fringe on a clear background', async () => {
    const picture = await draw({ shape: ball(0.8, 16) }, tinted('#ff8000'), {
      antialias: true,
      background: [0, 0, 0, 0],
    });
    const edge = picture.where(([, , , alpha]) => alpha > 60 && alpha < 200);
    expect(edge.length).toBeGreaterThan(50);
    for (const { x, y } of edge) expectNear(picture.at(x, y), [255, 128, 0], 4);
    expect(picture.pixel(0, 0)).toEqual([0, 0, 0, 0]);
  });

  it('blend layers in their order, over what is solid', async () => {
    const veil = (baseColor, renderOrder) =>
      square([0, 0, 0.1], { material: { alphaMode: 'blend', baseColor, renderOrder } });
    const props = [veil([1, 0, 0, 0.5], 1), veil([0, 1, 0, 0.5], 0), square([0, 0, 0], { color: '#0000ff' })];
    expectNear((await draw(props, lookWith())).at(0, 0), [128, 64, 64]);
  });

  it('refuse a size that cannot be drawn', async () => {
    await expect(draw(square([0, 0, 0]), lookWith(), { width: 0 })).rejects.toThrow(/^0×96: .*whole numbers from 1/);
  });

  it('free what the last model and look used', async () => {
    const stats = async (prop, look) => {
      const { textures, buffers, framebuffers } = await browser.call('inspect', pack(prop, look));
      return { textures, buffers, framebuffers };
    };
    const before = await stats(square([0, 0, 0]), lookWith());
    for (const step of range(3)) {
      await stats(
        { shape: ball(1, 8), maps: { base: paint('base', 4, 4, () => grey(step)) } },
        outlined(2, { edges: 'on' }),
      );
    }
    expect(await stats(square([0, 0, 0]), lookWith())).toEqual(before);
  });
});

describe('picking', () => {
  it('finds the nearest material as posed, through holes, and nothing in the background', async () => {
    const base = paint('base', 16, 2, (u) => [255, 255, 255, u < 0.5 ? 0 : 255]);
    const props = [
      square([-0.5, 0.5, 0.2], { maps: { base }, material: { alphaMode: 'mask' } }),
      square([-0.5, 0.5, 0]),
      ...range(298).map(() => square([9, 0, 0])),
      square([0, 0, 0], { skin: [[1, 1]] }),
    ];
    const packed = pack(props, lookWith(), { boneCount: 2, pose: { 1: { at: [0.5, -0.5, 0] } } });
    const places = [
      [0.3, 0.25],
      [0.2, 0.25],
      [0.75, 0.75],
      [0.5, 0.5],
      [0.25, 0.75],
      [1, 1],
    ];
    expect(await browser.call('pick', { packed, places })).toEqual([0, 1, 300, null, null, null]);
  });
});

describe('the split view', () => {
  it.each([0, 0.3, 0.5, 1])('shows each style exactly as alone, divided at %f', async (split) => {
    const props = [glowing(ball(0.6, 16)), { shape: placed(card(1.8, 1), { at: [0, 0, -0.7] }), color: '#808080' }];
    const looks = [passes, tinted('#40c080', { diffuse: 'band', selfShadow: 'on' })];
    const options = { light: from(50, 10), width: 100, background: [0.2, 0.2, 0.2, 1] };
    const alone = [await draw(props, looks[0], options), await draw(props, looks[1], options)];
    const both = await draw(props, looks[0], { ...options, split, styles: looks.map((look) => ({ look })) });
    expect(both.changes(alone[0], 0).filter(({ column }) => column < split * 100)).toEqual([]);
    expect(both.changes(alone[1], 0).filter(({ column }) => column >= split * 100)).toEqual([]);
    expect(alone[0].changes(alone[1]).length).toBeGreaterThan(2000);
  });
});
