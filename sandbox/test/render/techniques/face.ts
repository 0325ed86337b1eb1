import { describe, expect } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, range } from '../picture.ts';
import { blackLines, draw, from, head, lookWith, shows } from '../stage.ts';

const thresholdAt = (azimuth) => (1 - Math.cos((azimuth * Math.PI) / 180)) / 2;
const faceWith = (texel, shape = card(2, 2)) => ({ shape, role: 'face', maps: { face: paint('face', 64, 8, texel) } });
const sweep = faceWith((u) => [0, 0, 0, 255 * u]);
const mapped = lookWith({ diffuse: 'band', faceShadow: 'map' });
const litBy = (props, look, light, options) => draw(props, look, { head, light, view: 'lit', ...options });
const darkShare = (picture, y = 0) => ink(picture.across(y, -1, 1)) / picture.width;

describe('faces', () => {
  shows('faceShadow.map', 'puts its edge where the map says, mirrored for light from the right', async () => {
    for (const azimuth of [45, 90, 135, -45, -135]) {
      const picture = await litBy(sweep, mapped, from(azimuth, 20));
      expectNear(darkShare(picture), thresholdAt(azimuth), 0.015, `${azimuth}°`);
      expect(picture.at(Math.sign(azimuth) * 0.95, 0)).toEqual(grey(255));
    }
  });

  shows('faceShadow.map', 'reads a grey map, and keeps the painted light of the eyes', async () => {
    const greyMap = faceWith((u) => grey(255 * u));
    expectNear(darkShare(await litBy(greyMap, mapped, from(60))), 0.25, 0.015);
    const withEyes = faceWith((u, v) => [v < 0.5 ? 255 : 0, 200, 0, 255 * u]);
    const picture = await litBy(withEyes, mapped, from(120));
    expectNear([picture.at(-0.5, 0.5)[0], picture.at(-0.5, -0.5)[0]], [200, 0]);
  });

  shows('faceShadow.map', 'circles without a jump in front, behind or overhead', async () => {
    // The far cheek of this face is dark under any light, so swapping sides would show.
    const face = faceWith((u) => [0, 0, 0, u < 0.2 ? 0 : u > 0.8 ? 255 : 255 * u]);
    const around = (azimuth) => range(25).map((step) => from(azimuth - 6.1 + step / 2, 15));
    const overhead = (azimuth) => range(25).map((step) => from(azimuth, 83.9 + step / 2));
    for (const path of [around(0), around(180), overhead(90), overhead(0)]) {
      let before = null;
      for (const light of path) {
        const row = (await litBy(face, mapped, light, { size: 24 })).across(0, -1, 1);
        const change = row.reduce((sum, value, at) => sum + Math.abs(value - (before ?? row)[at]), 0) / 24 / 255;
        expect(change, JSON.stringify(light)).toBeLessThan(0.15);
        before = row;
      }
    }
    expect(darkShare(await litBy(face, mapped, from(180)))).toBe(1);
    expect(darkShare(await litBy(face, mapped, from(0)))).toBe(0);
  });

  shows('faceShadow.twoChannel', 'has a threshold for each side', async () => {
    const face = faceWith((u) => [255 * u, 128 * (1 - u), 0]);
    const look = lookWith({ faceShadow: 'twoChannel' });
    expectNear(darkShare(await litBy(face, look, from(60))), 0.25, 0.015);
    const fromRight = await litBy(face, look, from(-60));
    expectNear(darkShare(fromRight), 0.5, 0.015);
    expect(fromRight.at(-0.5, 0)).toEqual(grey(255));
  });

  shows('faceShadow.sphere', 'gives a flat face the shadow of a round one', async () => {
    const face = { shape: placed(card(2, 2), { at: [0, 0, 0.5] }), role: 'face' };
    expect(darkShare(await litBy(face, lookWith({ diffuse: 'band' }), from(45)))).toBe(0);
    const picture = await litBy(face, lookWith({ diffuse: 'band', faceShadow: 'sphere' }), from(45));
    expectNear(darkShare(picture), 0.25, 0.02);
  });

  shows('neckFade.shape', "hands over to the body's shading where the face's weight ends", async () => {
    const shape = card(2, 2, 1, 4);
    const face = { ...sweep, shape, faceWeights: shape.vertices.map(({ position }) => Number(position[1] >= 0)) };
    const picture = await litBy(face, lookWith({ diffuse: 'band', faceShadow: 'map', neckFade: 'shape' }), from(60));
    expectNear(
      [0.5, 0.02, -0.52].map((y) => darkShare(picture, y)),
      [0.25, 0.25, 0],
      0.015,
    );
  });

  shows('neckFade.height', 'hands over at a depth below the head', async () => {
    const faceNeckFade = { start: 1, fade: 0.5 };
    const look = lookWith({ diffuse: 'band', faceShadow: 'map', neckFade: 'height' }, { faceNeckFade });
    const picture = await litBy(sweep, look, from(60));
    expectNear(
      [0.5, -0.48, -0.77].map((y) => darkShare(picture, y)),
      [0.25, 0.25, 0],
      0.015,
    );
  });

  shows('noseLine.on', 'shows from the front only', async () => {
    const marked = faceWith((u) => [0, 0, Math.abs(u - 0.5) < 0.1 ? 255 : 0, 255 * u]);
    const face = { ...marked, material: { doubleSided: true } };
    const look = lookWith({ noseLine: 'on', lineColor: 'flat' }, blackLines);
    const front = await draw(face, look, { head });
    expect([front.at(0, 0), front.at(0.5, 0)]).toEqual([grey(0), grey(255)]);
    for (const azimuth of [60, 180]) {
      expectNear((await draw(face, look, { head, camera: from(azimuth) })).at(0, 0), grey(255));
    }
  });

  shows('fringeShadow.on', 'falls below hair and away from the light, and not below a hat', async () => {
    const cover = (role, x) => ({ role, shape: placed(card(0.5, 0.5), { at: [x, 0.25, 0.05] }) });
    const props = [{ shape: card(2, 2), role: 'face' }, cover('hair', -0.5), cover('cloth', 0.5)];
    const roles = { face: { techniques: { fringeShadow: 'on' } } };
    const look = lookWith({}, { faceHairShadow: { reach: 0.1, drop: 0.1 } }, { roles });
    const picture = await litBy(props, look, from(90));
    expectNear(ink(picture.down(-0.5, 0, -0.5)) / picture.scale, 0.1, 0.025);
    expect([picture.at(-0.8, 0.2), picture.at(-0.2, 0.2)]).toEqual([grey(0), grey(255)]);
    expect(ink(picture.across(-0.05, 0, 1))).toBe(0);
  });

  for (const alphaMode of ['opaque', 'blend']) {
    shows(
      'seeThrough.on',
      `shows a brow (${alphaMode}) through hair, but not through a hand or from behind`,
      async () => {
        const layer = (role, color, width, at, material) => {
          return { role, color, shape: placed(card(width, 0.4), { at }), material: { doubleSided: true, ...material } };
        };
        const props = [
          layer('skin', '#00ff00', 0.3, [0.35, 0, 0.15]),
          layer('hair', '#0000ff', 1.8, [0, 0, 0.3]),
          layer('skin', '#00ff00', 0.3, [-0.35, 0, 0.4]),
          layer('brow', '#ff0000', 1, [0, 0, 0.1], { alphaMode }),
          layer('hair', '#0000ff', 1.8, [0, 0, 0.05]),
        ];
        const look = lookWith({ seeThrough: 'on' }, { seeThroughFade: { strength: 0.5 } });
        const front = await draw(props, look, { head });
        expectNear(front.at(0, 0), [128, 0, 128]);
        expect(front.at(0.75, 0), 'beside the brow').toEqual([0, 0, 255]);
        expect(front.at(-0.35, 0), 'a hand in front of the hair').toEqual([0, 255, 0]);
        expect(front.at(0.35, 0), 'a hand under the hair').toEqual([0, 0, 255]);
        expect((await draw(props, look, { head, camera: from(180) })).at(0, 0)).toEqual([0, 0, 255]);
        expect((await draw(props, lookWith(), { head })).at(0, 0)).toEqual([0, 0, 255]);
      },
    );
  }
});
