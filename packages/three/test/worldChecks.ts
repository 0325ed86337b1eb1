import { expect } from 'vitest';
import { expectNear } from '../../../sandbox/test/render/picture.ts';
import { isNear } from '../../../test/examples/picture.ts';
import { background, changed, colorAt, covered, expectMadeOf, expectSame } from './pictures.ts';

/** How much redder the dress is on the right than on the left. */
const side = (picture) => picture.at(64, 78)[0] - picture.at(31, 78)[0];
const expectSameDoll = (a, b, tolerance) => {
  for (const place of ['face', 'dress', 'shadedDress']) expectNear(colorAt(a, place), colorAt(b, place), tolerance);
};

/** For each scene of `browser/worldScenes.ts`. */
export const worldChecks = {
  ambience: {
    claim: 'is lit by ambient light, probes, area lights and environment maps, and keeps her skin',
    check({ sun, bright, dusk, green, colorless, aimed, dark, probe, area, environment, turned, room }) {
      expectSameDoll(bright, sun, 8);
      // The sun is orange and behind her, and the sky is blue.
      const [red, greenness, blue] = colorAt(dusk, 'face');
      expect([red < 150, blue > greenness, red > 70]).toEqual([true, true, true]);
      const skin = colorAt(green, 'face');
      expect([skin[0] > skin[1] + 10, skin[1] > skin[2] + 10]).toEqual([true, true]);
      expect(colorAt(green, 'dress')[0]).toBeLessThan(colorAt(colorless, 'dress')[0] - 30);
      expect([side(sun) > 20, side(aimed) < -20]).toEqual([true, true]);
      expect(colorAt(dark, 'face')).toEqual([0, 0, 0]);
      for (const picture of [probe, area ?? room, room]) expect(colorAt(picture, 'face')[1]).toBeGreaterThan(190);
      expect([side(environment) > 20, side(turned) < -20]).toEqual([true, true]);
    },
  },
  lamps: {
    claim: 'passes the key smoothly from lamp to lamp, and keeps a pool of light on the ground',
    check({ left, under, over, right, pool, plainPool }) {
      expect([side(left) < -10, side(right) > 0]).toEqual([true, true]);
      expectSame(under, over, 30);
      for (const picture of [pool, plainPool]) {
        expect(picture.at(53, 48)[0]).toBeGreaterThan(150);
        expect(covered(picture, [0, 0, 0])).toBeLessThan(800);
      }
    },
  },
  scenery: {
    claim: 'shades instanced scenery of any size, with no roles',
    check({ two, one }, { parts, report }) {
      expect([parts.map(({ role }) => role), report]).toEqual([['cloth'], []]);
      expectNear([...two.at(28, 44), ...two.at(76, 44)], [208, 64, 64, 64, 64, 208], 10);
      expect(two.at(58, 54)[2]).toBeLessThan(two.at(76, 44)[2] - 15);
      expectNear([...one.at(28, 44), ...one.at(76, 44)], [...two.at(28, 44), ...background]);
    },
  },
  glass: {
    claim: 'draws transmission and alpha maps',
    check({ clear }) {
      const [red, green] = colorAt(clear, 'dress');
      expect([red > 190, green > 70, green < 160]).toEqual([true, true, true]);
      expect(clear.where(([r, g, b]) => g > r + 40 && g > b + 40)).toEqual([]);
    },
  },
  finishing: {
    claim: "applies the look's curve once: alone, under ACES, and with a post effect",
    check({ raw, plain, aces, post, after }) {
      expect(changed(plain, raw)).toBeGreaterThan(2000);
      for (const picture of [aces, post, after]) expectSameDoll(picture, plain, 3);
    },
  },
  mirror: {
    claim: 'has the same rim in a mirror',
    check({ direct, mirrored }) {
      expect(covered(mirrored)).toBeGreaterThan(2500);
      expectMadeOf(mirrored, (x) => [direct, 95 - x], 200);
    },
  },
  reversed: {
    claim: 'is right from the first frame under a reversed depth buffer',
    check({ usual, first }, { isReversed }) {
      expect(isReversed).toBe(true);
      expectSame(first, usual, 80);
    },
  },
  emissive: {
    claim: "fills MRT's emissive output",
    nodesOnly: true,
    check({ emissive }) {
      expect([colorAt(emissive, 'dress'), colorAt(emissive, 'face')]).toEqual([
        [0, 255, 0],
        [0, 0, 0],
      ]);
    },
  },
  headset: {
    claim: 'draws both eyes of an emulated headset, and never leaves its target in the middle',
    webGlOnly: true,
    check({ flat, eyes }, { early, late }) {
      expect([early > 0, late]).toEqual([true, []]);
      for (const left of [0, 96]) {
        expect(isNear(eyes.at(left + 52, 42), colorAt(flat, 'face'), 4)).toBe(true);
        expect(isNear(eyes.at(left + 56, 78), colorAt(flat, 'dress'), 4)).toBe(true);
      }
    },
  },
};
