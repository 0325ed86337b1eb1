import { describe, expect } from 'vitest';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, span, toByte } from '../picture.ts';
import { black, draw, from, lookWith, shows } from '../stage.ts';

const alone = { view: 'rim', background: black };
const plainColor = { rimColor: { brightness: 1, mixAlbedo: 0 } };
const bright = (values) => values.filter((value) => value > 40).length;
const sides = (picture) =>
  [picture.across(0, -1, 0), picture.across(0, 0, 1), picture.down(0, 1, 0), picture.down(0, 0, -1)].map(bright);
const perspective = { orthographic: false };

async function expectFlatFaceClear(look) {
  const slanted = { shape: placed(card(1.4, 1.4), { turn: [0, 30, 0] }) };
  for (const camera of [perspective, {}]) {
    const picture = await draw(slanted, look, { ...alone, camera, size: 200 });
    const rim = picture.where(([red]) => red > 0);
    expect(rim.length).toBeGreaterThan(50);
    expect(rim.filter(({ x, y }) => Math.abs(x) < 0.45 && Math.abs(y) < 0.55)).toEqual([]);
  }
}

describe('rim light', () => {
  shows('rim.oneTap', 'lights both sides, at one share of the picture at any size', async () => {
    const look = lookWith({ rim: 'oneTap' }, { ...plainColor, rimOneTap: { width: 10, threshold: 0.5 } });
    for (const size of [100, 300]) {
      const picture = await draw({ shape: ball(0.7) }, look, {
        ...alone,
        camera: perspective,
        size,
        width: 1.5 * size,
      });
      // The width over 100 × (1 + depth), in heights of the picture.
      expectNear(sides(picture).slice(0, 2), [size / 47.5, size / 47.5], 1);
    }
  });

  shows('rim.oneTap', 'stays off the inside of a flat face', () =>
    expectFlatFaceClear(lookWith({ rim: 'oneTap' }, { ...plainColor, rimOneTap: { width: 10 } })),
  );

  shows('rim.fourTap', 'lights all four sides, thin parts no more than thick, and no flat face', async () => {
    const look = lookWith({ rim: 'fourTap' }, { rimFourTap: { offset: 0.05 } });
    const options = { ...alone, camera: perspective, size: 240 };
    const thick = await draw({ shape: card(1, 1) }, look, options);
    expectNear(sides(thick), [3, 3, 3, 3], 0.5);
    expectNear(thick.at(0.49, 0), grey(toByte(0.3)));
    expectNear((await draw({ shape: card(0.02, 1) }, look, options)).at(0, 0), grey(toByte(0.3)));
    await expectFlatFaceClear(look);
  });

  shows('rim.gradient', "lights the top and the light's side, and no flat face", async () => {
    const look = lookWith({ rim: 'gradient' }, { ...plainColor, rimGradient: { width: 2 } });
    const litFrom = async (azimuth) =>
      sides(await draw({ shape: card(1, 1) }, look, { ...alone, light: from(azimuth), size: 200 }));
    expect(await litFrom(60)).toEqual([0, 4, 4, 0]);
    expect(await litFrom(-60)).toEqual([4, 0, 4, 0]);
    await expectFlatFaceClear(look);
  });

  shows('rim.fresnel', 'grows as the surface turns away, and can keep to the lit side', async () => {
    const fresnel = (lightMask) => {
      const look = lookWith({ rim: 'fresnel' }, { ...plainColor, rimFresnel: { power: 2, lightMask } });
      return draw({ shape: ball(1) }, look, { ...alone, light: from(90) });
    };
    const even = await fresnel(0);
    for (const column of [48, 72, 86]) {
      expectNear(even.pixel(column, 48)[0], toByte((1 - Math.sqrt(1 - even.xOf(column) ** 2)) ** 2), 3);
    }
    expect(
      span(
        (await fresnel(1)).where(([red], { y }) => red > 90 && Math.abs(y) < 0.2),
        'x',
      )[0],
    ).toBeGreaterThan(0);
  });
});
