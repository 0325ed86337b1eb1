import { builtInLooks } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { lab } from '../../../../bench/corpus/figures.ts';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, toByte, toLinear } from '../picture.ts';
import { black, draw, from, head, lookWith, outlined, shows } from '../stage.ts';

const skins = ['#fff0e6', '#fadcc8', '#d8a57d', '#96603c', '#3c2419', '#78a0dc', '#78b464'];
const bytesOf = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
const chroma = ([, a, b]) => Math.hypot(a, b);
const hue = ([, a, b]) => (Math.atan2(b, a) * 180) / Math.PI;
const xOf = (index) => (index - 3) * 0.28;
const swatches = (role) =>
  skins.map((color, index) => ({ shape: placed(card(0.28, 1), { at: [xOf(index), 0, 0] }), color, role }));
const labsOf = (picture) => skins.map((_, index) => lab(picture.at(xOf(index), 0)));
const painted = skins.map((hex) => lab(bytesOf(hex)));
const over = (defaults) => ({ version: 1, defaults });
const [ahead, behind] = [{ light: from(0) }, { light: from(180, 30) }];

describe("a model's own colours", () => {
  it.each(['star-rail', 'genshin'])('stay as painted in the light of %s', async (name) => {
    for (const role of ['skin', 'cloth']) {
      for (const [index, shown] of labsOf(await draw(swatches(role), builtInLooks[name], ahead)).entries()) {
        const distance = Math.hypot(...shown.map((value, axis) => value - painted[index][axis]));
        expect(distance, `${role} ${skins[index]}`).toBeLessThan(3);
      }
    }
  });

  shows('localShade.on', 'darkens skin of any tone, keeps its colour, and does not burn it', async () => {
    for (const name of ['star-rail', 'genshin']) {
      for (const [index, shown] of labsOf(await draw(swatches('skin'), builtInLooks[name], behind)).entries()) {
        const note = `${name} ${skins[index]}`;
        expect(painted[index][0] - shown[0], note).toBeGreaterThan(5);
        expectNear(chroma(shown) - chroma(painted[index]), 3, 7, note);
        if (index > 1) expectNear(hue(shown), hue(painted[index]), 25, note);
      }
    }
  });

  it("draws the shade that a user's look or the model states", async () => {
    const shadeOf = async (look, part) =>
      (await draw({ shape: card(2, 2), color: '#78b464', part }, look, { ...behind, view: 'ramp' })).at(0, 0);
    const shade = { warmColor: '#ff40c0', coolColor: '#ff40c0' };
    expectNear(await shadeOf(over({ parameters: { shade } })), [255, 64, 192]);
    expectNear(await shadeOf(over({}), { shadeTint: [0.5, 0.25, 0.5] }), [0.5, 0.25, 0.5].map(toByte));
  });

  shows('lineColor.deep', "deepens the base colour, and gives way to a hue in the model's file", async () => {
    const look = outlined(8, { lineColor: 'deep', tuning: 'on' }, { outlineBaseColor: { tint: '#ffffff' } });
    const line = async (color, role = 'cloth') => {
      const material = color && { outlineColor: { color, lightingMix: 0 } };
      return (await draw({ shape: ball(0.5, 24), color: '#0080ff', role, material }, look)).at(0.58, 0);
    };
    const deep = [0, toByte(0.4 * toLinear(128)), toByte(0.4)];
    expectNear(
      [await line(), await line([0, 0, 0]), await line([0.5, 0, 0], 'skin')].flat(),
      [deep, deep, deep].flat(),
    );
    expectNear([await line([0, 1, 0]), await line([1, 0, 0])].flat(), [0, 255, 0, 255, 0, 0]);
  });

  it('keeps the silhouette of a distant figure, and drops the lines within it', async () => {
    const props = [{ shape: ball(0.7, 32) }, { shape: placed(ball(0.2, 24), { at: [0, 0, 0.78] }) }];
    const inks = async (outlineDistant) => {
      // A metre covers 48 pixels, a sixteenth of `thinBelow`.
      const look = outlined(8, {}, { outlinePixels: { width: 8, thinBelow: 768 }, outlineDistant });
      const picture = await draw(props, look);
      return [ink(picture.across(0, 0.6, 1)), ink(picture.across(0, 0, 0.5))];
    };
    expectNear(await inks({ hold: 0.5 }), [2, 2], 0.8);
    expectNear(await inks({ hold: 0.5, gap: 8 }), [2, 0], 0.8);
  });

  shows('gameGrade.on', "grades a game's character with light maps, and no other", async () => {
    const look = lookWith({ gameGrade: 'on' }, { gameGrade: { exposure: 1, saturation: 2 } });
    const red = { shape: card(2, 2), color: '#ff8080' };
    const mapped = { ...red, maps: { light: paint('light', 2, 2, () => [255, 128, 0, 0]) } };
    // The curve gives 0.8632 and 0.2417, whose luminance is 0.3738. Their paleness of 0.53 makes the saturation 1.53.
    expectNear(
      (await draw(mapped, look, { game: 'star-rail' })).at(0, 0),
      [1, 0.1717 / 1.1222, 0.1717 / 1.1222].map(toByte),
    );
    expectNear((await draw(red, look, { game: 'star-rail' })).at(0, 0), [255, 128, 128]);
  });

  it('screens the rim, so that a pale colour does not clip', async () => {
    const parameters = {
      surface: { screen: 1 },
      rimColor: { brightness: 0.5, mixAlbedo: 0 },
      rimOneTap: { width: 10 },
    };
    const picture = await draw({ shape: ball(0.7), color: '#e0e0e0' }, lookWith({ rim: 'oneTap' }, parameters), {
      background: black,
    });
    expectNear(picture.at(0.67, 0), grey(toByte(0.5 + 0.5 * toLinear(224))));
  });

  it('blushes and glooms on a face with no expression map', async () => {
    const faceExpression = { cheek: 1, cheekColor: '#ff8080', gloom: 1, gloomColor: '#8080ff' };
    const face = { shape: ball(0.5, 32), role: 'face' };
    const picture = await draw(face, lookWith({ expression: 'on' }, { faceExpression }), { head });
    expectNear(picture.at(0.26, -0.22), [255, 128, 128], 10);
    expectNear([...picture.at(0, 0.3), ...picture.at(0, -0.42)], [128, 128, 255, 255, 255, 255]);
  });

  it('averages a distant texture as light, whatever its shape', async () => {
    const base = paint('stripes', 512, 64, (u) => grey(Math.floor(u * 512) % 2 ? 255 : 0));
    const picture = await draw({ shape: card(2, 2), maps: { base } }, lookWith());
    expectNear(picture.at(0, 0), grey(toByte(0.5)));
  });
});
