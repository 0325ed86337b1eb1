import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card } from '../../../src/props/shapes.ts';
import { expectNear, grey, middle, range, span, toByte, toLinear } from '../picture.ts';
import { black, draw, from, head, lookWith, shows } from '../stage.ts';

const globe = { shape: ball(1) };
const uniform = (...bytes) => paint('map', 2, 2, () => bytes);
const alone = (light, view = 'specular') => ({ light, view, head, background: black });
const shining = (picture, above = 10) => picture.where(([red]) => red > above);
const radiusOf = (places, { scale }) => Math.sqrt(places.length / Math.PI) / scale;
/** On the globe, lit from the camera: the radius at which the Blinn-Phong lobe has fallen to a value. */
const lobeRadius = (value, exponent) => Math.sqrt(1 - value ** (2 / exponent));

describe('highlights', () => {
  shows('specular.toon', 'is a flat disc of the painted size on cloth, and smooth and coloured on metal', async () => {
    const look = lookWith({ specular: 'toon' }, { specularToon: { exponent: 8, strength: 0.2, metalStrength: 1 } });
    const painted = (size, region) =>
      draw({ ...globe, color: '#ff8000', maps: { light: uniform(255, 128, size, region) } }, look, alone(from(0)));
    const cloth = await painted(153, 5);
    expectNear(radiusOf(shining(cloth, 90), cloth), lobeRadius(0.44, 8), 0.02);
    expectNear([cloth.at(0, 0), cloth.at(0.3, 0)].flat(), range(6).fill(toByte(0.2)));
    expect(shining(await painted(0, 5), 0)).toEqual([]);
    const metal = await painted(255, 175);
    expectNear(metal.at(0, 0), [255, 128, 0]);
    expectNear(metal.at(0.51, 0)[0], toByte((1 - 0.51 ** 2) ** 4), 4);
  });

  shows('specular.threshold', 'is one colour, halfway to the light, and never on the far side', async () => {
    const specularThreshold = { exponent: 10, color: '#ff8000', strength: 1 };
    const look = lookWith({ specular: 'threshold' }, { specularThreshold, surface: { highlightSize: 0.3 } });
    const ahead = await draw(globe, look, alone(from(0)));
    expectNear(radiusOf(shining(ahead, 188), ahead), lobeRadius(0.7, 10), 0.02);
    expectNear(ahead.at(0.1, 0.1), [255, 128, 0]);
    expectNear(middle(shining(await draw(globe, look, alone(from(60))))), [0.5, 0], 0.03);
    expect(shining(await draw(globe, look, alone(from(180))))).toEqual([]);
  });

  shows('specular.hybrid', "peaks at GGX's value, and takes its colour and lobe from the PBR mask", async () => {
    const specularHybrid = { smoothness: 0.5, intensity: 1, blinnStrength: 0.3 };
    const look = lookWith({ specular: 'hybrid' }, { specularHybrid });
    const peak = async (maps) => (await draw({ ...globe, color: '#800000', maps }, look, alone(from(0)))).at(0, 0);
    expectNear(await peak({}), grey(toByte((5.092958 * 0.04) / 4)));
    expectNear(await peak({ pbr: uniform(255, 127.5, 255, 255) }), [toByte((5.17 * toLinear(128)) / 4), 0, 0]);
    expectNear(await peak({ pbr: uniform(255, 128, 255, 0) }), grey(toByte(0.3)));
  });

  shows('specular.hairRing', 'is a thin band around the head that shifts toward the crown', async () => {
    const ringOf = async (specularHairRing) =>
      shining(await draw(globe, lookWith({ specular: 'hairRing' }, { specularHairRing }), alone(from(0))), 60);
    const level = await ringOf({ shift: 0, jitter: 0 });
    expectNear(span(level, 'y'), [0, 0], 0.1);
    expectNear(span(level, 'x'), [-0.85, 0.85], 0.15);
    const raised = await ringOf({ shift: 0.5, jitter: 0 });
    expectNear(middle(raised.filter(({ x }) => Math.abs(x) < 0.05))[1], Math.sin(Math.atan(0.5)), 0.03);
    expect(span(await ringOf({ shift: 0, jitter: 0.6 }), 'y')[1]).toBeGreaterThan(span(level, 'y')[1] + 0.1);
  });

  it("gives the ring the hair's hue", async () => {
    const specularHairRing = { shift: 0, jitter: 0, color: '#ffffff', strength: 0.5 };
    const look = lookWith({ specular: 'hairRing' }, { specularHairRing, surface: { hairHue: 0.5 } });
    const picture = await draw({ ...globe, color: '#400000' }, look, alone(from(0)));
    expectNear(picture.at(0, 0), [0.5, 0.25, 0.25].map(toByte));
  });

  shows('specular.hairSheen', 'is a soft glow on the upper half, broken into strands', async () => {
    const sheenOf = (jitter) => {
      const specularHairSheen = { shift: -1, jitter, color: '#ffffff', strength: 0.5, strands: 16 };
      return draw(globe, lookWith({ specular: 'hairSheen' }, { specularHairSheen }), alone(from(0)));
    };
    const smooth = await sheenOf(0);
    // Here the tilted strands run straight toward the eye.
    expectNear(smooth.at(0, Math.SQRT1_2), grey(toByte(0.5 * Math.SQRT1_2)), 4);
    expect(smooth.at(0, -0.5)).toEqual(grey(0));
    expect(new Set(smooth.down(0, 0.7, -0.2)).size).toBeGreaterThan(25);
    expect((await sheenOf(1)).changes(smooth, 10).length).toBeGreaterThan(200);
  });

  shows('normalMap.on', 'turns highlights as glTF says: red to the right, green up', async () => {
    const normal = paint('normal', 16, 2, (u) => (u < 0.5 ? [191, 128, 238] : [128, 191, 238]));
    const parameters = { surface: { highlightSize: 0.3 }, specularThreshold: { strength: 1 } };
    const look = lookWith({ specular: 'threshold', normalMap: 'on' }, parameters);
    for (const [light, expected] of [
      [from(60), [255, 0]],
      [from(0, 60), [0, 255]],
      [from(0), [0, 0]],
    ]) {
      const picture = await draw({ shape: card(2, 2), maps: { normal } }, look, alone(light));
      expectNear([picture.at(-0.5, 0)[0], picture.at(0.5, 0)[0]], expected);
    }
  });

  shows('matcap.on', 'lies upright on the surface from any side, added or multiplied', async () => {
    const matcap = paint('matcap', 16, 16, (u, v) => [u > 0.5 ? 255 : 0, v < 0.5 ? 255 : 0, 0]);
    const corners = async (matcapMode, color, camera) => {
      const prop = { ...globe, color, maps: { matcap }, material: { matcapMode } };
      const picture = await draw(prop, lookWith({ matcap: 'on' }), { camera });
      return [picture.at(0.5, -0.5), picture.at(-0.5, 0.5)].flat();
    };
    expectNear(await corners('add', '#000080', from(0)), [255, 0, 128, 0, 255, 128]);
    expectNear(await corners('multiply', '#808080', from(130, 30)), [128, 0, 0, 0, 128, 0]);
  });

  shows('stockings.map', 'darkens toward the silhouette, only where the map covers', async () => {
    const stockings = paint('stockings', 4, 64, (_, v) => [v < 0.55 ? 255 : 0, 0, 128]);
    const picture = await draw({ ...globe, maps: { stockings } }, lookWith({ stockings: 'map' }));
    expectNear(picture.at(0.866, 0), [0.3424, 0.2308, 0.3402].map(toByte), 6);
    expect(picture.at(0.97, 0)[0]).toBeLessThan(70);
    expect(picture.at(0, 0)[0]).toBe(255);
    expect(picture.at(0.75, -0.5)).toEqual(grey(255));
  });

  shows('stockings.procedural', 'has a weave up close, and no moiré from afar', async () => {
    const contrast = async (tiling) => {
      const parameters = { stockingsTint: { weaveUsage: 1 }, stockingsWeave: { tiling, threads: 4 } };
      const picture = await draw({ shape: card(2, 2) }, lookWith({ stockings: 'procedural' }, parameters));
      const values = range(8).flatMap((row) => picture.across(row / 48, -1, 1));
      return Math.max(...values) - Math.min(...values);
    };
    expect(await contrast(2)).toBeGreaterThan(150);
    for (const tiling of [7, 23, 100]) expect(await contrast(tiling)).toBeLessThanOrEqual(1);
  });
});
