import { encode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { exportGlb } from '../../../src/export/index.ts';
import { assemble, paint } from '../../../src/props/assemble.ts';
import { card } from '../../../src/props/shapes.ts';
import { glb } from '../../load/gltfFiles.ts';
import { expectNear, grey, range, span, toByte, toLinear } from '../picture.ts';
import { drawFiles, from, lookWith } from '../stage.ts';

const model = { 'card.glb': exportGlb(assemble({ props: [{ name: 'Body', shape: card(1.6, 1.6) }] }).character) };
const plainCard = glb(({ json, floats }) => {
  const corners = [0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1];
  const points = range(6).flatMap((at) => [1.6 * corners[2 * at] - 0.8, 1.6 * corners[2 * at + 1], 0]);
  json.materials = [{ name: 'Body' }];
  json.meshes[0].primitives = [
    { attributes: { POSITION: floats('VEC3', points), TEXCOORD_0: floats('VEC2', corners) }, material: 0 },
  ];
});
const png = (...args) => encode(paint('', ...args));
const among = (values, share) => values[Math.floor(share * values.length)];
const rowColor = (row) => [30 + 20 * row, 220 - 20 * row, 90];
const ramped = { diffuse: 'band', ramp: 'rows' };

/** Draws the card, and returns a function from its u and v to a colour. */
async function drawCard(look, images, options) {
  const fixed = { bearing: from(0), camera: { orthographic: true }, background: [0, 0, 0, 0], width: 128, height: 128 };
  const picture = await drawFiles({ files: model, images, look, ...fixed, ...options });
  expect(picture.warnings).toEqual([]);
  const solid = picture.where((pixel) => pixel[3] === 255);
  const [[left, right], [bottom, top]] = [span(solid, 'x'), span(solid, 'y')];
  return (u, v) => picture.at(left + u * (right - left), top - v * (top - bottom));
}

const stripes = (at, count) => range(count).map((stripe) => at((stripe + 0.5) / count, 0.5));

describe("Star Rail's maps", () => {
  // Region alphas, with the noise that compression leaves.
  const alphas = range(8).map((region) => 32 * region + 5 + (region % 2 ? 2 : -2));
  const ramp = (color) => png(256, 16, (u, v) => (u > 0.85 ? grey(255) : color(Math.floor(v * 8))));
  const images = {
    'maps/light.png': png(64, 4, (u) => [255, 100, 0, among(alphas, u)]),
    'maps/warm.png': ramp(rowColor),
    'maps/cool.png': ramp((row) => rowColor(row).reverse()),
    'maps/hair.png': png(256, 2, (u) => (u > 0.85 ? grey(255) : [200, 100, 150])),
  };
  const maps = { light: 'maps/light.png', warmRamp: 'maps/warm.png', coolRamp: 'maps/cool.png' };
  const look = lookWith(ramped, {}, { layout: 'star-rail', maps });

  it('give region 0 the bottom row, warm from above and cool from below', async () => {
    const rows = [7, 6, 5, 4, 3, 2, 1, 0].map(rowColor);
    expectNear(stripes(await drawCard(look, images, { light: from(0, 90) }), 8).flat(), rows.flat());
    const cool = stripes(await drawCard(look, images, { light: from(0, -90) }), 8);
    expectNear(
      cool.flat(),
      rows.flatMap((color) => color.toReversed()),
    );
  });

  it('never blend rows where regions meet', async () => {
    const at = await drawCard(look, images, { light: from(0, 90) });
    expect(new Set(range(200).map((step) => at(step / 200, 0.5).join())).size).toBe(8);
  });

  it('turn to shadow where a bias of 100 says', async () => {
    // The edge is where 0.5 + 0.5 cos = 1 - 100 / 255, at 77.5°.
    expectNear((await drawCard(look, images, { light: from(75) }))(0.3, 0.5), grey(255));
    expect((await drawCard(look, images, { light: from(80) }))(0.3, 0.5)[0]).toBeLessThan(140);
  });

  it("read hair's ramp of one row whatever the region", async () => {
    const hair = lookWith(ramped, {}, { layout: 'star-rail', maps: { light: maps.light, warmRamp: 'maps/hair.png' } });
    const colors = stripes(await drawCard(hair, images, { light: from(180) }), 8);
    expectNear(
      colors.flat(),
      range(8).flatMap(() => [200, 100, 150]),
    );
  });
});

describe("Genshin's maps", () => {
  const images = {
    'Body_Lightmap.png': png(80, 4, (u) => [0, 128, 0, among([0, 78, 127, 178, 255], u)]),
    'Body_Shadow_Ramp.png': png(256, 20, (u, v) => (u > 0.9 ? [255, 0, 0] : rowColor(Math.floor(v * 10)))),
  };
  const maps = { light: 'Body_Lightmap.png', warmRamp: 'Body_Shadow_Ramp.png' };
  const lookAt = (night) => lookWith(ramped, { rampShadowUv: { night } }, { layout: 'genshin', maps });
  const rowsUnder = async (look, light, more) => stripes(await drawCard(look, images, { light, ...more }), 5).flat();

  it('choose rows 0, 3, 2, 4 and 1, and five rows down at night', async () => {
    expectNear(await rowsUnder(lookAt(0), from(180)), [0, 3, 2, 4, 1].flatMap(rowColor));
    expectNear(await rowsUnder(lookAt(1), from(180)), [5, 8, 7, 9, 6].flatMap(rowColor));
  });

  it("cover the shadow side only, ending at the shadow's edge", async () => {
    expectNear(await rowsUnder(lookAt(0), from(80)), range(15).fill(255));
    expectNear(
      await rowsUnder(lookAt(0), from(92.5)),
      range(5).flatMap(() => [255, 0, 0]),
    );
  });

  it('need no word in the look when they lie beside the model', async () => {
    const beside = { files: { 'card.glb': plainCard, ...images }, images: undefined };
    expectNear(await rowsUnder(lookWith(ramped), from(180), beside), [0, 3, 2, 4, 1].flatMap(rowColor));
  });
});

describe('light map channels', () => {
  const images = { 'light.png': png(4, 4, () => [60, 120, 180, 0]) };
  const read = async (view, rest) =>
    (await drawCard(lookWith({}, {}, { maps: { light: 'light.png' }, ...rest }), images, { view }))(0.5, 0.5)[0];

  it.each([
    ['star-rail', { occlusion: 60, 'shadow-bias': 120, 'highlight-size': 180, 'specular-strength': 255 }],
    ['genshin', { occlusion: 255, 'shadow-bias': 120, 'highlight-size': 180, 'specular-strength': 60 }],
    ['honkai3', { 'shadow-bias': 120, 'highlight-size': 180, 'specular-strength': 60 }],
    ['hybrid', { 'ramp-offset': 60, occlusion: 120, 'specular-strength': 180 }],
  ])('follow the %s layout, with RGB kept under zero alpha', async (layout, meanings) => {
    for (const [view, byte] of Object.entries(meanings)) expect(await read(view, { layout }), view).toBe(byte);
  });

  it('can be moved or dropped by the look', async () => {
    expect(await read('shadow-bias', { channels: { shadowBias: 'light.b' } })).toBe(180);
    expect(await read('occlusion', { channels: { occlusion: 'none' } })).toBe(255);
  });

  it("keep a base map's colour under zero alpha when that alpha is emission", async () => {
    const look = lookWith({ emission: 'on' }, {}, { maps: { base: 'base.png' }, baseAlpha: 'emission' });
    const at = await drawCard(look, { 'base.png': png(16, 2, (u) => [60, 120, 180, u < 0.5 ? 0 : 255]) });
    expectNear(at(0.25, 0.5), [60, 120, 180], 1);
    expectNear(
      at(0.75, 0.5),
      [60, 120, 180].map((byte) => toByte(2 * toLinear(byte))),
    );
  });

  it('warn of a map or a material that is not there, and still draw', async () => {
    const look = lookWith({}, {}, { maps: { light: 'lost.png' }, materials: { Cape: {} } });
    const { warnings } = await drawFiles({ files: model, look });
    expect(warnings.join('\n')).toMatch(/lost\.png.*\n(.*\n)*.*"Cape"/);
  });
});
