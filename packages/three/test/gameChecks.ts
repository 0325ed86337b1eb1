import { expect } from 'vitest';
import { expectNear } from '../../../sandbox/test/render/picture.ts';
import { isNear } from '../../../test/examples/picture.ts';
import { background, changed, colorAt, covered, expectSame } from './pictures.ts';

const isBlue = ([red, green, blue]) => blue > 40 && blue > 3 * red && blue > 2 * green;
const expectBlue = (color) => expect(isBlue(color), `${color} is blue`).toBe(true);
const mentioning = (warnings, text) => warnings.filter((warning) => warning.includes(text));
const sword = (picture) => picture.at(78, 80);

/** For each scene of `browser/gameScenes.ts`. */
export const gameChecks = {
  driving: {
    claim: 'takes values for all of her, a role or a material, and compiles nothing for them',
    check({ rest, role, later, reset, selected, blush, flash, faded, dissolving, whole, refused }, facts) {
      expectBlue(colorAt(role, 'dress'));
      expect(colorAt(role, 'face')).toEqual(colorAt(rest, 'face'));
      expect([colorAt(later, 'face')[0] < 60, colorAt(later, 'dress')]).toEqual([true, colorAt(rest, 'dress')]);
      expect(facts.got).toEqual([[0, 1, 0], [1, 1, 1], { width: expect.any(Number), thinBelow: expect.any(Number) }]);
      expect(selected.where(([red, green, blue]) => red > 200 && green > 200 && blue < 90).length).toBeGreaterThan(900);
      expect(changed(blush, rest)).toBeGreaterThan(40);
      expect(colorAt(flash, 'dress')[1]).toBeGreaterThan(220);
      for (const picture of [faded, dissolving]) expect(changed(picture, rest)).toBeGreaterThan(900);
      for (const picture of [reset, whole, refused]) expectSame(picture, rest, 1);
      expect(facts.programs[1]).toBe(facts.programs[0]);
      const named = [
        'Did you mean "outlinePixels"?',
        'surface.tint: expected',
        '"frock" is not a role',
        '"rol" is not a scope',
      ];
      expect(facts.refused).toEqual(named.map((text) => expect.stringContaining(text)));
      for (const text of ['rimFresnel', '"Cape"']) expect(mentioning(facts.warnings, text)).toHaveLength(1);
    },
  },
  cloning: {
    claim: 'shades clones however they are made, shares all that they can, and frees it with the last',
    check({ original, own, tinted, again, rebuilt, rebuiltAgain, unhooked, orphan }, { counts, children, userData }) {
      expectBlue(colorAt(own, 'dress'));
      for (const picture of [tinted, orphan]) expectSame(picture, own);
      for (const picture of [again, rebuilt, rebuiltAgain, unhooked]) expectSame(picture, original, 1);
      const shared = ({ geometries, programs }) => ({ geometries, programs });
      expect(shared(counts.clones)).toEqual(shared(counts.original));
      expect(counts.freed).toBe(4);
      expect([children, userData]).toEqual([['hips', 'Face', 'Brow', 'Hair', 'Dress'], {}]);
    },
  },
  equipping: {
    claim: 'takes a sword, drops it, clones it and gives it back',
    check({ own, added, faded, dropped, cloned, removed, back, reshaped, refitted }, { parts, warnings }) {
      expect(sword(added)[2]).toBeLessThan(sword(own)[2] - 50);
      expect(parts.map(({ name, role }) => `${name} ${role}`)).toEqual(['Steel accessory', 'Dress cloth']);
      expect(covered(faded)).toBe(0);
      for (const picture of [dropped, cloned, back]) expectNear(sword(picture), sword(added), 3);
      expect(sword(removed)).toEqual(sword(own));
      expect(mentioning(warnings, '"Dress" is no longer shaded: its geometry has changed')).toHaveLength(1);
      for (const picture of [reshaped, refitted]) expectNear(picture.at(66, 78), background);
      expectNear(refitted.at(40, 78), colorAt(added, 'dress'), 6);
    },
  },
  altering: {
    claim: 'follows what is done to a material, or names it once',
    check({ rest, map, bare, clear, hidden, additive, clipped, replaced, basic, rough }, facts) {
      for (const picture of [map, replaced]) expectBlue(colorAt(picture, 'dress'));
      expect(Math.min(...colorAt(bare, 'dress'))).toBeGreaterThan(220);
      expect(colorAt(clear, 'dress')[1]).toBeGreaterThan(140);
      expect(colorAt(clear, 'dress')[1]).toBeLessThan(background[1] - 10);
      expectNear(colorAt(hidden, 'dress'), background);
      expect(colorAt(additive, 'dress')[0]).toBe(255);
      const isClipped = isNear(colorAt(clipped, 'dress'), background);
      expect(mentioning(facts.warnings, 'clippingPlanes')).toHaveLength(isClipped ? 0 : 1);
      expect(colorAt(clipped, 'shadedDress')).toEqual(colorAt(rest, 'shadedDress'));
      expect(colorAt(basic, 'dress')).toEqual([0, 255, 0]);
      expectSame(rough, rest, 1);
      for (const text of ['MeshBasicMaterial', 'roughness']) expect(mentioning(facts.warnings, text)).toHaveLength(1);
      expect(facts).toMatchObject({ calls: 1, hit: 'Dress', untouched: 1 });
    },
  },
  effects: {
    claim: "runs a user's effects at all five points, in order, through a change of look",
    check({ rest, moved, shifted, cut, dark, green }, { broken, got }) {
      // The hull and the shadow on the wall move with her, and only the light on her hair does not.
      expect(changed(shifted, rest)).toBeGreaterThan(1000);
      expectSame(shifted, moved, 120);
      const wall = rest.at(94, 2);
      expect(cut.where((color, _, y) => y < 50 && !isNear(color, wall))).toEqual([]);
      expect(colorAt(cut, 'dress')).toEqual(colorAt(rest, 'dress'));
      expect(colorAt(dark, 'dress')[0]).toBeLessThan(colorAt(rest, 'dress')[0] - 20);
      // Blue is added, and then swapped with red.
      const [red, greenness, blue] = colorAt(green, 'dress');
      expect([red > 150, greenness > 150, blue < 60]).toEqual([true, true, true]);
      expect(broken).toMatch(/^effects\[0\] \(hologram\), (glsl|wgsl) line 2: .*densty/);
      expect(got).toEqual({ shift: 0, cut: 9, light: -1, green: 0 });
    },
  },
  shrinking: {
    claim: 'uses the stencil, and drops passes in the distance with no pop',
    check({ stencil, alpha, near, far }, { draws }) {
      expect(draws.stencil).toBeLessThan(draws.alpha);
      expectSame(stencil, alpha, 60);
      expect(draws.far).toBeLessThan(draws.near / 2);
      expect(covered(far)).toBeGreaterThan(400);
      expectSame(far, near, 6);
    },
  },
  aborting: {
    claim: 'stops at a signal with the model as it was, and names an unknown option',
    check({ before, after }, { reasons, same, warnings }) {
      expectSame(after, before, 1);
      expect([reasons, same]).toEqual([['Left the level', 'Left the level'], true]);
      expect(warnings).toContain('"efects" is not an option of celShade. Did you mean "effects"?');
    },
  },
  firstPerson: {
    claim: "keeps her body in three-vrm's first-person view",
    samples: ['characters/godette/Godette_vrm_v4.vrm'],
    check({ before, third, atOnce, first }) {
      expectSame(third, before, 1);
      expect(covered(first)).toBeLessThan(0.85 * covered(before));
      expect(covered(atOnce)).toBeGreaterThan(0.5 * covered(before));
      expect(first.where(isBlue).length).toBeGreaterThan(0.4 * covered(before));
    },
  },
};
