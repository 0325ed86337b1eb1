import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, toByte, toLinear } from '../picture.ts';
import { black, draw, from, lookWith, outlined } from '../stage.ts';

const flat = (...bytes) => paint('flat', 2, 2, () => bytes);
const halves = paint('halves', 64, 2, (u) => (u < 0.5 ? [255, 0, 0] : [0, 0, 255]));
const square = (rest, z = 0) => ({ shape: placed(card(1, 1), { at: [0, 0, z] }), ...rest });
const middleOf = async (...args) => (await draw(...args)).at(0.01, 0.01);
const clear = { background: [0, 0, 0, 0] };

describe("a format's own shading", () => {
  it("adds MMD's sphere map to the colour as displayed", async () => {
    const prop = square({ color: '#808080', maps: { matcap: flat(64, 64, 64) }, material: { matcapDisplayed: true } });
    expectNear(await middleOf(prop, lookWith({ matcap: 'on' })), grey(192), 1);
  });

  it('masks a matcap, and multiplies by a detail map', async () => {
    const masked = square({ color: '#404040', maps: { matcap: flat(200, 200, 200), matcapMask: flat(0, 0, 0) } });
    expectNear(await middleOf(masked, lookWith({ matcap: 'on' })), grey(64), 1);
    expectNear(await middleOf(square({ maps: { detail: flat(255, 128, 0) } }), lookWith()), [255, 128, 0], 1);
  });

  it.each([
    [{ amount: 0, mapScale: 0 }, 0],
    [{ amount: 0.5, mapScale: 0 }, -0.5],
    [{ amount: -0.2, mapScale: -0.5 }, 0.6],
  ])("moves the shadow's edge by MToon's shift %j", async (shadingShift, edge) => {
    const prop = { shape: ball(1), maps: { shadingShift: flat(204, 0, 0) }, material: { shadingShift } };
    const picture = await draw(prop, lookWith({ diffuse: 'band' }), { light: from(90), view: 'lit' });
    expect([picture.at(edge - 0.06, 0)[0], picture.at(edge + 0.06, 0)[0]]).toEqual([0, 255]);
  });

  it('lets a shift light the far side, which the shadow map would darken', async () => {
    const prop = square({ material: { shadingShift: { amount: 1, mapScale: 0 } } });
    const look = lookWith({ diffuse: 'band', selfShadow: 'on' });
    expectNear(await middleOf(prop, look, { light: from(110), view: 'lit' }), [255, 255, 255]);
  });

  it("adds MToon's rim", async () => {
    const material = { rim: { color: [1, 0, 0], power: 1, lift: 0.25, lightingMix: 0 } };
    const look = lookWith({ rim: 'fresnel' }, { rimColor: { brightness: 0 } });
    expectNear(await middleOf(square({ color: '#000000', material }), look), [toByte(0.25), 0, 0]);
  });

  it('darkens only the ambient light by an occlusion map', async () => {
    const look = lookWith({ ambient: 'colors' }, { ambientHarmonics: { strength: 1 } });
    const ambient = async (rest) => toLinear((await middleOf(square(rest), look, { view: 'ambient' }))[1]);
    const occluded = await ambient({ maps: { occlusion: flat(0, 255, 255) }, material: { occlusionStrength: 0.75 } });
    expectNear(occluded / (await ambient({})), 0.25, 0.01);
  });

  it('scales a normal map', async () => {
    const matcap = paint('sides', 64, 2, (u) => grey(255 * u));
    const under = (normalScale, normal) =>
      middleOf(
        square({ maps: { matcap, normal }, material: { normalScale } }),
        lookWith({ matcap: 'on', normalMap: 'on' }),
        { view: 'matcap' },
      );
    expectNear(await under(0.5, flat(230, 128, 204)), await under(1, flat(179, 128, 204)));
    expect((await under(1, flat(230, 128, 204)))[0]).toBeGreaterThan((await under(0.5, flat(230, 128, 204)))[0] + 10);
  });

  it('scrolls and turns UVs with time', async () => {
    const moving = (uvAnimation, time) =>
      draw(square({ maps: { base: halves }, material: { uvAnimation } }), lookWith(), { time });
    expectNear((await moving({ scroll: [0.2, 0], rotation: 0 }, 0)).at(-0.2, 0), [255, 0, 0]);
    expectNear((await moving({ scroll: [0.2, 0], rotation: 0 }, 2)).at(-0.2, 0), [0, 0, 255]);
    expectNear((await moving({ scroll: [0, 0], rotation: Math.PI }, 1)).at(0.3, 0), [255, 0, 0]);
  });

  it('reads the second UVs for a map that asks, and for the back of lined cloth', async () => {
    const secondUvs = Array(4).fill([0.9, 0.5]);
    const maps = { base: { image: 0, wrapU: 'clamp', wrapV: 'clamp', secondUvs: true } };
    expectNear(
      (await draw(square({ maps: { base: halves }, secondUvs, material: { maps } }), lookWith())).at(-0.3, 0),
      [0, 0, 255],
    );
    const lined = square({ maps: { base: halves }, secondUvs, material: { doubleSided: true, backFaceUv2: true } });
    expectNear((await draw(lined, lookWith())).at(-0.3, 0), [255, 0, 0]);
    expectNear((await draw(lined, lookWith(), { camera: { azimuth: 180 } })).at(0.3, 0), [0, 0, 255]);
  });

  it('keeps an alpha equal to the cutoff, whole', async () => {
    const prop = square({
      maps: { base: flat(9, 9, 9, 128) },
      material: { alphaMode: 'mask', alphaCutoff: 128 / 255 },
    });
    for (const antialias of [false, true])
      expect((await draw(prop, lookWith(), { ...clear, antialias })).pixel(48, 48)[3]).toBe(255);
  });

  it('fades a solid MMD part by its morph, with no hull showing through', async () => {
    const colorMorphs = [{ multiply: [1, 1, 1, 0.3], add: [0, 0, 0, 0] }];
    const prop = { shape: ball(0.6, 16), colorMorphs, material: { fades: true, keepsOrder: true } };
    const at = async (morphWeight) => (await draw(prop, outlined(3), { ...clear, morphWeight })).pixel(48, 48);
    expect(await at(0)).toEqual([255, 255, 255, 255]);
    expectNear(await at(1), [255, 255, 255, 76], 1);
  });

  it('follows morphs of the glow and the line', async () => {
    const colorMorphs = ['emission', 'outline'].map((color) => ({ color, multiply: [1, 1, 1, 1], add: [0, 1, 0, 0] }));
    const prop = {
      shape: ball(0.5, 32),
      color: '#000000',
      colorMorphs,
      material: { outlineColor: { color: [1, 0, 0], lightingMix: 0 } },
    };
    const look = outlined(6, { emission: 'on', lineColor: 'file' });
    const [rest, moved] = [await draw(prop, look, { morphWeight: 0 }), await draw(prop, look, { morphWeight: 1 })];
    expectNear(
      [rest.at(0, 0), rest.at(0.56, 0), moved.at(0, 0), moved.at(0.56, 0)].flat(),
      [0, 0, 0, 255, 0, 0, 0, 255, 0, 255, 255, 0],
    );
  });

  it.each([
    [{}, {}, 0],
    [{ castsNoShadow: true }, {}, 255],
    [{}, { receivesNoShadow: true }, 255],
  ])('honours the shadow flags %j and %j', async (caster, receiver, lit) => {
    const props = [
      { shape: placed(card(0.4, 0.4), { at: [0.5, 0, 0.5] }), material: caster },
      square({ material: receiver }),
    ];
    const look = lookWith({ diffuse: 'band', selfShadow: 'on' });
    expect((await middleOf(props, look, { light: from(45), view: 'lit' }))[0]).toBe(lit);
  });
});

describe('blended parts', () => {
  const veils = (rest = {}) => [
    square({ material: { alphaMode: 'blend', doubleSided: true, baseColor: [1, 0, 0, 0.5], ...rest } }, 0.2),
    square({ material: { alphaMode: 'blend', doubleSided: true, baseColor: [0, 0, 1, 0.5], ...rest } }, -0.2),
  ];
  const seenFrom = (props, azimuth) => middleOf(props, lookWith(), { background: black, camera: { azimuth } });

  it('draw back to front, from either side', async () => {
    expectNear(await seenFrom(veils(), 0), [128, 0, 64]);
    expectNear(await seenFrom(veils(), 180), [64, 0, 128]);
  });

  it('keep the order of a format that fixes it', async () => {
    expectNear(await seenFrom(veils({ keepsOrder: true }), 0), [64, 0, 128]);
  });
});
