import { gradientFromStops } from '@celkit/ramp';
import { describe, expect } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, toByte, toLinear } from '../picture.ts';
import { draw, from, lookWith, shows } from '../stage.ts';

// Lit from its left, the cosine of the light at x is x.
const globe = { shape: ball(1) };
const side = { light: from(90) };
const sunless = { scene: { parameters: { sun: { intensity: 0 } } } };
const edgeOf = (picture, y = 0) => ink(picture.across(y, -0.875, 0.875)) / picture.scale - 0.875;

describe('shading', () => {
  shows('surface.on', 'shows colours as painted, times a tint', async () => {
    const maps = { base: paint('base', 2, 2, () => [200, 120, 40]) };
    const prop = { shape: card(1, 1), maps };
    expectNear((await draw(prop, lookWith())).at(0, 0), [200, 120, 40], 1);
    const tinted = await draw(prop, lookWith({ surface: 'on' }, { surface: { tint: '#80ff00' } }));
    expectNear(tinted.at(0, 0), [toByte(toLinear(200) * toLinear(128)), 120, 0]);
  });

  shows('surface.hidden', 'leaves a material out, with its outline and its shadow', async () => {
    const props = [
      { shape: card(2, 2), color: '#808080' },
      { shape: ball(0.5, 16), name: 'hat' },
    ];
    const materials = { hat: { techniques: { surface: 'hidden' } } };
    const picture = await draw(props, lookWith({ selfShadow: 'on', hull: 'pixels' }, {}, { materials }));
    expect(picture.where(([red]) => red !== 128)).toEqual([]);
  });

  shows('sun.on', 'has a colour and an intensity', async () => {
    const scene = { techniques: { sun: 'on' }, parameters: { sun: { color: '#ff8000', intensity: 0.5 } } };
    const picture = await draw(globe, lookWith({}, {}, { scene }));
    expectNear(picture.at(0, 0), [toByte(0.5), toByte(0.5 * toLinear(128)), 0]);
  });

  shows(
    'world.on',
    "takes a preset's sun on the lit side and its sky in the shade, as far as the look says",
    async () => {
      const under = (preset, world = {}) =>
        draw(
          globe,
          lookWith({ diffuse: 'band' }, {}, { scene: { techniques: { world: 'on' }, parameters: { world } } }),
          { ...side, preset },
        );
      const dusk = await under('dusk');
      const [lit, shaded] = [dusk.at(0.6, 0), dusk.at(-0.6, 0)];
      expect([lit[0] > lit[2] + 30, shaded[2] > shaded[0] + 10]).toEqual([true, true]);
      expect((await under('night')).at(0.6, 0)[1]).toBeLessThan(150);
      expectNear((await under('night', { color: 0, darkness: 0 })).at(0.6, 0), grey(255));
    },
  );

  shows('diffuse.band', 'has two flat tones and one edge, which the centre and the bias move', async () => {
    const band = (parameters, light = from(90)) =>
      draw(globe, lookWith({ diffuse: 'band' }, parameters), { light, view: 'lit' });
    const plain = await band({});
    expectNear(edgeOf(plain), 0, 0.02);
    expect(plain.across(0, -0.9, 0.9).filter((value) => value > 0 && value < 255).length).toBeLessThanOrEqual(3);
    expectNear(edgeOf(await band({ toonBand: { center: 0.25 } })), 0.5, 0.02);
    expectNear(edgeOf(await band({ surface: { shadowBias: 0.75 } })), -0.5, 0.02);
    expect((await band({ surface: { shadowBias: 0 } }, from(0))).at(0, 0)).toEqual(grey(0));
  });

  shows('diffuse.sigmoid', 'runs along an S-curve between two tones', async () => {
    const toonSigmoid = { sharpness: 0.2, shadowColor: '#ff0000', darkGain: 0.25 };
    const picture = await draw(globe, lookWith({ diffuse: 'sigmoid' }, { toonSigmoid }), side);
    for (const column of [12, 36, 48, 56, 80]) {
      const lit = 1 / (1 + 10 ** (-3 * picture.xOf(column)));
      expectNear(picture.pixel(column, 48), [0.25 + 0.75 * lit, lit, lit].map(toByte), 3);
    }
  });

  shows('diffuse.layers', 'has a second shadow only where one is painted', async () => {
    const light = paint('light', 4, 64, (_, v) => [255, v < 0.5 ? 128 : 13, 0, 0]);
    const toonLayers = { firstColor: '#c08080', secondColor: '#404080' };
    const picture = await draw({ ...globe, maps: { light } }, lookWith({ diffuse: 'layers' }, { toonLayers }), side);
    expectNear(picture.at(0.5, 0.3), grey(255));
    expectNear(picture.at(-0.5, 0.3), [192, 128, 128]);
    expectNear(picture.at(0.5, -0.3), [64, 64, 128]);
    expectNear(picture.at(0.975, -0.1), [192, 128, 128]);
  });

  shows('ramp.rows', 'shades warm under a high light and cool under a low one, with a coloured edge', async () => {
    const shade = { warmColor: '#ff0000', coolColor: '#0000ff', edgeColor: '#00ff00' };
    const look = lookWith({ diffuse: 'band', ramp: 'rows' }, { shade, toonBand: { softness: 0.2 } });
    const high = await draw(globe, look, { light: from(0, 90) });
    expectNear([high.at(0, 0.7), high.at(0, -0.7)].flat(), [255, 255, 255, 255, 0, 0]);
    const [red, green, blue] = high.at(0, 0);
    expect(green).toBeGreaterThan(2 * Math.max(red, blue));
    expectNear((await draw(globe, look, { light: from(0, -90) })).at(0, 0.7), [0, 0, 255]);
  });

  shows('ramp.skin', 'reddens the shadow and leaves the light alone', async () => {
    const skinRamp = paint('skin', 64, 1, (u) => (u < 0.5 ? [255, 0, 0] : grey(255)));
    const skin = (prop, mixBase) =>
      draw(prop, lookWith({ diffuse: 'band', ramp: 'skin' }, { rampSkin: { mixBase } }), side);
    const painted = await skin({ ...globe, maps: { skinRamp } }, 0.8);
    expectNear(painted.at(-0.5, 0), [0.9, 0.8, 0.8].map(toByte));
    expectNear(painted.at(0.5, 0), grey(255));
    const unpainted = await skin(globe, 0);
    expectNear(unpainted.at(0.7, 0), grey(255));
    expect(unpainted.at(-0.5, 0)[1]).toBeLessThan(toByte(0.5) - 10);
  });

  shows('ramp.gradient', 'passes through its stops from shadow to light', async () => {
    const colors = ['#0000ff', '#ff0000', '#ff0000', '#ffff00'];
    const rampGradient = gradientFromStops([0, 0.4, 0.6, 1].map((position, at) => ({ position, color: colors[at] })));
    const look = lookWith({ diffuse: 'band', ramp: 'gradient' }, { rampGradient, toonBand: { softness: 0.2 } });
    const picture = await draw(globe, look, side);
    expectNear(
      [-0.7, 0, 0.7].flatMap((x) => picture.at(x, 0)),
      [0, 0, 255, 255, 0, 0, 255, 255, 0],
    );
  });

  shows('ambient.colors', "lights the top with the sky's colour and the bottom with the ground's", async () => {
    const environment = { sky: '#0000ff', horizon: '#000000', ground: '#ff0000' };
    const ambient = (flatten) =>
      draw(
        globe,
        lookWith({ ambient: 'colors' }, { environment, ambientHarmonics: { flatten, strength: 1 } }, sunless),
      );
    const shaped = await ambient(0);
    expect(shaped.at(0, 0.9)[2]).toBeGreaterThan(shaped.at(0, 0.9)[0] + 100);
    expectNear(shaped.at(0, -0.9), shaped.at(0, 0.9).reverse(), 4);
    const flat = await ambient(1);
    expect(flat.at(0, 0.9)).toEqual(flat.at(0.3, -0.8));
  });

  shows('ambient.harmonics', 'follows its coefficients, less the painted occlusion', async () => {
    const only = (index, value) => Object.assign([0.4, 0, 0, 0, 0, 0, 0, 0, 0], { [index]: value });
    const ambientHarmonics = { red: only(3, 0.3), green: only(1, 0.3), blue: only(0, 0.1), flatten: 0, strength: 1 };
    const light = paint('light', 4, 64, (_, v) => [v < 0.5 ? 255 : 0, 128, 0, 0]);
    const look = lookWith({ ambient: 'harmonics' }, { ambientHarmonics, ambientOccluded: { usage: 0.5 } }, sunless);
    const picture = await draw({ ...globe, maps: { light } }, look);
    expectNear(picture.at(0.5, 0.5), [0.55, 0.55, 0.1].map(toByte));
    expectNear(picture.at(0.5, -0.5), [0.275, 0.125, 0.05].map(toByte));
  });

  shows('emission.on', 'glows in the dark, where its map says', async () => {
    const emission = paint('emission', 16, 2, (u) => (u < 0.5 ? grey(0) : [255, 128, 255]));
    const prop = { shape: card(2, 2), maps: { emission }, material: { emissionColor: [1, 1, 0] } };
    const picture = await draw(prop, lookWith({ emission: 'on' }, {}, sunless));
    expectNear([picture.at(-0.5, 0), picture.at(0.5, 0)].flat(), [0, 0, 0, 255, 128, 0]);
  });

  shows('emission.on', "takes the base map's alpha as a glow, not a hole, with baseAlpha", async () => {
    const base = paint('base', 16, 2, (u) => [200, 100, 50, u < 0.5 ? 0 : 255]);
    const prop = { shape: card(2, 2), maps: { base }, material: { alphaMode: 'mask' } };
    expect((await draw(prop, lookWith({ emission: 'on' }))).at(-0.5, 0)).toEqual(grey(255));
    const look = lookWith({ emission: 'on' }, {}, { baseAlpha: 'emission' });
    const picture = await draw(prop, look);
    expectNear(picture.at(-0.5, 0), [200, 100, 50]);
    expectNear(
      picture.at(0.5, 0),
      [200, 100, 50].map((byte) => toByte(2 * toLinear(byte))),
    );
  });
});
