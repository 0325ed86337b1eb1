import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, toByte, toLinear } from '../picture.ts';
import { black, draw, from, head, lookWith, outlined, shows } from '../stage.ts';

const flat = (...bytes) => paint('flat', 2, 2, () => bytes);
/** Region 0 on the left and region 5 on the right. */
const twoRegions = (red, blue) => paint('light', 64, 2, (u) => [red, 128, blue, u < 0.5 ? 5 : 165]);
const wall = (rest) => ({ shape: card(2, 2), ...rest });
const sides = (picture) => [...picture.at(-0.5, 0), ...picture.at(0.5, 0)];
const ahead = { light: from(0) };

describe("the games' conventions", () => {
  shows('specular.region', "tints the base by each region's colour, and never shines in black", async () => {
    const regions = { 0: { specularRegion: { color: '#000000' } }, 5: { specularRegion: { color: '#ff0000' } } };
    const look = lookWith({ specular: 'region' }, { specularRegion: { intensity: 0.5 } }, { regions });
    const picture = await draw(wall({ color: '#c0c0c0', maps: { light: twoRegions(255, 128) } }), look, {
      ...ahead,
      view: 'specular',
    });
    expectNear(sides(picture), [0, 0, 0, toByte(0.5 * toLinear(192)), 0, 0]);
  });

  shows('tuning.on', "fills in each region's line from the JSON, unless it is off", async () => {
    const file = {
      path: 'a.json',
      name: 'a',
      floats: {},
      textures: {},
      colors: { _OutlineColor0: [1, 0, 0, 1], _OutlineColor5: [0, 0, 1, 1] },
    };
    const props = [-0.5, 0.5].map((x) => ({
      shape: placed(ball(0.25, 24), { at: [x, 0, 0] }),
      maps: { light: flat(255, 128, 0, x < 0 ? 5 : 165) },
      material: { file },
    }));
    const lines = async (tuning) => {
      const picture = await draw(
        props,
        outlined(6, { tuning, lineColor: 'base' }, { outlineBaseColor: { tint: '#000000' } }),
      );
      return [...picture.at(-0.81, 0), ...picture.at(0.81, 0)];
    };
    expectNear(await lines('on'), [255, 0, 0, 0, 0, 255]);
    expectNear(await lines('off'), [0, 0, 0, 0, 0, 0]);
  });

  shows('metal.on', 'takes the base from dark to light by the matcap, where red is above 0.9', async () => {
    const light = paint('light', 64, 2, (u) => [u < 0.5 ? 200 : 255, 128, 0, 0]);
    const look = lookWith(
      { metal: 'on' },
      { specularMetal: { darkColor: '#000000', brightness: 2 } },
      { layout: 'genshin' },
    );
    const picture = await draw(wall({ maps: { light, metal: flat(100, 100, 100) } }), look, { view: 'base' });
    expectNear(sides(picture), [...grey(255), ...grey(toByte(2 * toLinear(100)))]);
  });

  shows('expression.on', "multiplies by each mask's colour, and changes nothing at rest", async () => {
    const face = wall({
      role: 'face',
      maps: { expression: paint('ex', 64, 2, (u) => (u < 0.5 ? [255, 0, 0] : [0, 0, 255])) },
    });
    const faceExpression = { cheek: 1, cheekColor: '#ff8080', gloom: 1, gloomColor: '#4040ff' };
    expectNear(
      sides(await draw(face, lookWith({ expression: 'on' }, { faceExpression }))),
      [255, 128, 128, 64, 64, 255],
    );
    expectNear(sides(await draw(face, lookWith({ expression: 'on' }))), Array(6).fill(255));
    const blushing = wall({
      maps: { base: paint('base', 64, 2, (u) => [255, 255, 255, u < 0.5 ? 0 : 255]) },
      material: { baseAlpha: 'blush' },
    });
    const look = lookWith({ expression: 'on' }, { faceBlush: { amount: 1, color: '#ff8080' } });
    expectNear(sides(await draw(blushing, look)), [255, 255, 255, 255, 128, 128]);
  });

  shows('alwaysLit.on', "keeps what the mask marks out of the face's shadow", async () => {
    const maps = { face: flat(10, 10, 10), alwaysLit: paint('mask', 64, 2, (u) => [0, 0, 0, u < 0.5 ? 0 : 255]) };
    const look = lookWith({ faceShadow: 'map', alwaysLit: 'on' });
    expectNear(
      sides(await draw(wall({ role: 'face', maps }), look, { head, light: from(120), view: 'lit' })),
      [0, 0, 0, 255, 255, 255],
    );
  });

  it('shades the far cheek with a face map painted for either side, unless the look says which', async () => {
    const painted = (flipped) =>
      wall({
        role: 'face',
        maps: { face: flat(0, 0, 0), skinRamp: paint('map', 64, 8, (u) => grey(255 * (flipped ? 1 - u : u))) },
      });
    const lit = async (flipped, faceMapSide) => {
      const look = lookWith({ faceShadow: 'map' }, {}, { maps: { face: 'map' }, faceMapSide });
      return (await draw(painted(flipped), look, { head, light: from(90), view: 'lit' })).at(0.5, 0)[0];
    };
    expect([await lit(false), await lit(true), await lit(true, 'left'), await lit(false, 'right')]).toEqual([
      255, 255, 0, 0,
    ]);
  });

  shows('rimShadow.on', 'tints toward the silhouette, and leaves the middle alone', async () => {
    const look = lookWith({ rimShadow: 'on' }, { rimShadow: { tint: '#ff0000', width: 2, feather: 0.5 } });
    const picture = await draw({ shape: ball(1) }, look, { background: black });
    expectNear([...picture.at(0.5, 0), ...picture.at(0.92, 0)], [255, 255, 255, 255, 0, 0]);
  });

  shows('rimMask.on', 'leaves a share of the rim on the unlit side', async () => {
    const parameters = {
      rimColor: { brightness: 1, mixAlbedo: 0 },
      rimOneTap: { width: 10 },
      rimMask: { shadowStrength: 0.25 },
    };
    const look = lookWith({ diffuse: 'band', rim: 'oneTap', rimMask: 'on' }, parameters);
    const picture = await draw({ shape: ball(0.7) }, look, { light: from(90), view: 'rim', background: black });
    expectNear([picture.at(-0.67, 0)[0], picture.at(0.67, 0)[0]], [toByte(0.25), 255]);
  });

  it('takes a vertex alpha of a half as the full line, and a red of 0 as shadow', async () => {
    const shape = ball(0.5, 32);
    const prop = { shape, vertexColors: shape.vertices.map(() => [0, 0.5, 0.5, 0.5]) };
    const look = outlined(6, { diffuse: 'band' });
    const [game, other] = [await draw(prop, look, { game: 'star-rail', ...ahead }), await draw(prop, look, ahead)];
    expectNear([ink(game.across(0, 0.51, 1)), ink(other.across(0, 0.51, 1))], [6, 3], 0.6);
    expectNear([game.at(0, 0)[0], other.at(0, 0)[0]], [toByte(0.5), 255]);
  });

  it('multiplies by an eye shadow, draws no face mask, and lets a look show or hide a part', async () => {
    const over = (x, part, color) => ({
      shape: placed(card(0.4, 0.4), { at: [x, 0, 0.1] }),
      role: 'overlay',
      color,
      part,
    });
    const props = [
      wall({ color: '#c8c8c8' }),
      over(-0.6, { helper: 'eyeShadow' }, '#80ffff'),
      over(0, { helper: 'faceMask' }, '#ff0000'),
      over(0.6, { name: 'Star', hidden: true }, '#00ff00'),
    ];
    const row = (picture) => [-0.6, 0, 0.6].flatMap((x) => picture.at(x, 0));
    expectNear(row(await draw(props, lookWith())), [100, 200, 200, ...grey(200), ...grey(200)]);
    const parts = { Star: { hidden: false }, 'prop 1': { hidden: true } };
    expectNear(row(await draw(props, lookWith({}, {}, { parts }))), [...grey(200), ...grey(200), 0, 255, 0]);
  });
});
