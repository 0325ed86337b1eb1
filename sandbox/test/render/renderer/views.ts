import { channelNames, quantities } from '@celkit/look';
import { roleColors, views } from '@celkit/shading';
import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, cube, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, isDark, range, toByte, toLinear } from '../picture.ts';
import { black, draw, from, head, lookWith, outlined } from '../stage.ts';

/** Every channel of every map has a value of its own. */
const byteOf = (channel) => 20 + 7 * channelNames.indexOf(channel);
const texelOf = (source) => [...'rgba'].map((component) => byteOf(`${source}.${component}`));
const shape = card(2, 2);
const slots = ['base', 'light', 'face', 'pbr', 'normal', 'stockings', 'outlineWidth'];
const painted = {
  shape,
  maps: Object.fromEntries(slots.map((slot) => [slot, paint(slot, 2, 2, () => texelOf(slot))])),
  vertexColors: shape.vertices.map(() => texelOf('vertex').map((byte) => byte / 255)),
};
const centreOf = async (props, look, view, options) =>
  (await draw(props, look, { view, size: 8, ...options })).at(0, 0);
const orange = { shape, color: '#ff8000' };
const dim = (factor) => [1, toLinear(128), 0].map((value) => toByte(value * factor));
const behind = { light: from(180) };
const banded = lookWith({ diffuse: 'band' });

/** One for each view. */
const checks = {
  final: async () => expectNear(await centreOf(orange, banded, 'final', behind), dim(0.5)),
  base: async () => expectNear(await centreOf(orange, banded, 'base', behind), dim(1)),
  lit: async () => expectNear(await centreOf(orange, banded, 'lit', behind), grey(0)),
  'half-lambert': async () =>
    expectNear(await centreOf(orange, banded, 'half-lambert', { light: from(60) }), grey(191)),
  diffuse: async () => {
    const look = lookWith({ diffuse: 'band', ambient: 'colors' });
    expectNear(await centreOf(orange, look, 'diffuse', behind), dim(0.5));
  },
  ambient: async () => {
    const environment = { sky: '#ffffff', horizon: '#ffffff', ground: '#ffffff' };
    const look = lookWith({ ambient: 'colors' }, { environment, ambientHarmonics: { strength: 0.25 } });
    expectNear(await centreOf(orange, look, 'ambient'), dim(0.25));
  },
  ramp: async () => {
    const look = lookWith({ diffuse: 'band', ramp: 'rows' }, { shade: { warmColor: '#406080', coolColor: '#406080' } });
    expectNear(await centreOf(orange, look, 'ramp', behind), [64, 96, 128]);
  },
  specular: async () => {
    const look = lookWith({ specular: 'threshold' }, { surface: { highlightSize: 1 } });
    expectNear(await centreOf(orange, look, 'specular'), grey(toByte(0.1)));
  },
  matcap: async () => {
    const prop = { ...orange, maps: { matcap: paint('matcap', 2, 2, () => [10, 90, 170]) } };
    expectNear(await centreOf(prop, lookWith({ matcap: 'on' }), 'matcap'), [10, 90, 170]);
  },
  stockings: async () => {
    const look = lookWith({ stockings: 'procedural' }, { stockingsTint: { weaveUsage: 0, lightColor: [1.6, 1, 0.4] } });
    expectNear(await centreOf(orange, look, 'stockings'), [0.8, 0.5, 0.2].map(toByte));
  },
  rim: async () => {
    const picture = await draw({ shape: ball(1) }, lookWith({ rim: 'fresnel' }), { view: 'rim' });
    expect(picture.at(0, 0)).toEqual(grey(0));
    expect(picture.at(0.97, 0)[0]).toBeGreaterThan(60);
  },
  'rim-shadow': async () => {
    const look = lookWith({ rimShadow: 'on' }, { rimShadow: { tint: '#4080c0', width: 4 } });
    const picture = await draw({ shape: ball(1) }, look, { view: 'rim-shadow' });
    expectNear(picture.at(0, 0), grey(255));
    expectNear(picture.at(0.95, 0), [64, 128, 192]);
  },
  bias: async () =>
    expectNear(await centreOf(orange, lookWith({}, { surface: { shadowBias: 0.2 } }), 'bias'), grey(51)),
  emission: async () => {
    const prop = { ...orange, material: { emissionColor: [0, 0.5, 1] } };
    expectNear(await centreOf(prop, lookWith({ emission: 'on' }), 'emission'), [0, 0.5, 1].map(toByte));
  },
  'extra-lights': async () => {
    const lights = [{ type: 'point', source: [0, 0, 1], range: 20, color: '#00ff00', intensity: 1 }];
    const look = lookWith({}, {}, { scene: { techniques: { extraLights: 'on' }, lights } });
    expectNear(await centreOf(orange, look, 'extra-lights'), [0, toByte(0.5), 0]);
  },
  normals: async () => expectNear(await centreOf({ shape: cube(1) }, lookWith(), 'normals'), [128, 128, 255]),
  'smooth-normals': async () => {
    const picture = await draw({ shape: cube(1) }, lookWith(), { view: 'smooth-normals' });
    expectNear(picture.at(0.49, 0.49), grey(127.5 + 127.5 / Math.sqrt(3)), 3);
  },
  depth: async () => {
    const picture = await draw({ shape: placed(shape, { turn: [0, 15, 0] }) }, lookWith(), { view: 'depth' });
    const [near, halfway, far] = [-0.5, 0, 0.5].map((x) => picture.at(x, 0)[0]);
    expect(near).toBeGreaterThan(far + 50);
    expectNear(halfway, (near + far) / 2);
  },
  regions: async () => {
    const light = paint('light', 8, 1, (u) => [0, 0, 0, 256 * u]);
    const picture = await draw({ shape, maps: { light } }, lookWith(), { view: 'regions' });
    expect(new Set(range(96).map((column) => picture.pixel(column, 48).join())).size).toBe(8);
  },
  roles: async () => {
    for (const [role, color] of Object.entries(roleColors)) {
      expectNear(
        await centreOf({ shape, role }, lookWith(), 'roles'),
        color.map((value) => value * 255),
      );
    }
  },
  outline: async () => {
    const picture = await draw({ ...orange, shape: ball(0.5, 32) }, outlined(3), { view: 'outline' });
    expectNear(ink(picture.across(0, 0, 1)), 3, 0.5);
    expect(picture.at(0, 0)).toEqual(grey(255));
  },
};

// Each of four kinds of shadow darkens a place of its own.
const shadowPlaces = {
  'form-shadow': [-0.72, -0.5],
  'self-shadow': [0.15, -0.5],
  'face-shadow': [-0.9, 0.5],
  'fringe-shadow': [0.5, 0.42],
};
const shadowProps = [
  {
    shape: placed(card(2, 1), { at: [0, 0.5, 0] }),
    role: 'face',
    maps: { face: paint('face', 64, 2, (u) => grey(255 * u)) },
  },
  { shape: placed(card(0.4, 0.2), { at: [0.5, 0.6, 0.05] }), role: 'hair' },
  { shape: placed(card(1, 1), { at: [0.5, -0.5, 0] }) },
  { shape: placed(card(0.2, 0.2), { at: [0.67, -0.5, 0.3] }) },
  { shape: placed(ball(0.25), { at: [-0.5, -0.5, 0] }), name: 'ball' },
];
const unshadowed = { techniques: { selfShadow: 'off' } };
const shadowLook = lookWith(
  { diffuse: 'band', faceShadow: 'map', selfShadow: 'on' },
  { faceHairShadow: { reach: 0, drop: 0.1 } },
  { roles: { face: { techniques: { fringeShadow: 'on', selfShadow: 'off' } } }, materials: { ball: unshadowed } },
);
for (const view of Object.keys(shadowPlaces)) {
  checks[view] = async () => {
    const picture = await draw(shadowProps, shadowLook, { view, head, light: from(60) });
    expect(Object.keys(shadowPlaces).filter((name) => isDark(picture.at(...shadowPlaces[name])))).toEqual([view]);
  };
}

for (const channel of channelNames) {
  checks[channel] = async () => expectNear(await centreOf(painted, lookWith(), channel), grey(byteOf(channel)), 0);
}
for (const [index, quantity] of Object.keys(quantities).entries()) {
  const view = quantity.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const channel = channelNames.at(-1 - (index % channelNames.length));
  checks[view] = async () => {
    const look = lookWith({}, {}, { channels: { [quantity]: channel } });
    expectNear(await centreOf(painted, look, view, { background: black }), grey(byteOf(channel)), 0);
  };
}

describe('debug views', () => {
  it.each(Object.keys(views))('%s shows what it names', (view) => checks[view]());

  it('refuses an unknown view', () => expect(centreOf(orange, banded, 'constructor')).rejects.toThrow('no such view'));
});
