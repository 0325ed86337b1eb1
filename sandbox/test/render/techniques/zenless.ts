import { describe, expect, it } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card } from '../../../src/props/shapes.ts';
import { expectNear, grey, toByte, toLinear } from '../picture.ts';
import { black, draw, from, head, lookWith, outlined, shows } from '../stage.ts';

const flat = (...bytes) => paint('flat', 2, 2, () => bytes);
const halves = (left, right) => paint('halves', 64, 2, (u) => (u < 0.5 ? left : right));
const wall = (rest) => ({ shape: card(2, 2), ...rest });
const sides = (picture) => [...picture.at(-0.5, 0), ...picture.at(0.5, 0)];
const untinted = Object.fromEntries(
  ['shadowFade', 'shadow', 'shallowFade', 'shallow', 'scatter', 'front'].map((name) => [`${name}Tint`, '#ffffff']),
);
const toonThreeTone = { ...untinted, shadowColor: '#0000ff', shallowColor: '#00ff00' };
const [deep, shallow, white] = [[0, 0, 255], [0, 255, 0], grey(255)];

describe('the conventions of Zenless Zone Zero', () => {
  shows(
    'diffuse.threeTone',
    'has two shadows and a light, moved by a two-channel normal map and its bias',
    async () => {
      const look = lookWith(
        { diffuse: 'threeTone', normalMap: 'on' },
        { toonThreeTone },
        { channels: { shadowBias: 'normal.b' } },
      );
      const round = await draw({ shape: ball(1) }, look, { light: from(90) });
      expectNear(
        [-0.6, 0, 0.6].flatMap((x) => round.at(x, 0)),
        [...deep, ...shallow, ...white],
      );
      const normal = halves([128, 128, 64], [230, 128, 128]);
      expectNear(sides(await draw(wall({ maps: { normal } }), look, { light: from(90) })), [...deep, ...white]);
    },
  );

  const byRegion = (regions, names) => {
    const colors = names.map((name, at) => [name, { toonThreeTone: { shallowColor: at ? '#0000ff' : '#ff0000' } }]);
    const rest = { channels: { region: 'light.r', shadowBias: 'none' }, regions: Object.fromEntries(colors) };
    const look = lookWith({ diffuse: 'threeTone', regions }, { toonThreeTone }, rest);
    return draw(wall({ maps: { light: halves(grey(255), grey(77)) } }), look, { light: from(90) });
  };
  shows('regions.five', 'counts down from white', async () =>
    expectNear(sides(await byRegion('five', [0, 3])), [255, 0, 0, 0, 0, 255]),
  );
  shows('regions.eight', 'counts up from black', async () =>
    expectNear(sides(await byRegion('eight', [7, 2])), [255, 0, 0, 0, 0, 255]),
  );

  shows('faceShadow.soft', "is linear in the light's angle, and gives way to the form where alpha is 0", async () => {
    const channels = {
      faceThreshold: 'face.r',
      faceSharpness: 'face.g',
      faceMapWeight: 'face.a',
      faceFeatureMask: 'none',
    };
    const look = lookWith({ diffuse: 'threeTone', faceShadow: 'soft' }, { toonThreeTone }, { channels });
    const face = wall({ role: 'face', maps: { face: halves([200, 255, 0, 255], [200, 255, 0, 0]) } });
    // A value of 200 goes dark at 0.91 of a half turn, where a threshold map's would at 125°.
    expectNear(sides(await draw(face, look, { head, light: from(150) })), [...white, ...deep]);
    expectNear((await draw(face, look, { head, light: from(168) })).at(-0.5, 0), shallow);
  });

  shows('specular.shaped', 'shines in the shape of its mask, and takes the diffuse light off metal', async () => {
    const channels = { specularStrength: 'light.b', metallic: 'light.g' };
    const look = lookWith({ specular: 'shaped' }, { specularShaped: { shape: 1, strength: 10 } }, { channels });
    const painted = wall({ color: '#000000', maps: { light: halves([0, 0, 0], [0, 0, 200]) } });
    expectNear(sides(await draw(painted, look, { light: from(0) })), [...grey(0), ...grey(toByte(0.4))]);
    const metal = wall({ maps: { light: halves([0, 0, 0], [0, 255, 0]) } });
    expectNear(sides(await draw(metal, look, { light: from(0) })), [...grey(toByte(0.96)), ...grey(0)]);
  });

  shows('matcap.regions', "blends each region's own matcap under the mask", async () => {
    const rest = {
      channels: { region: 'light.r', matcapStrength: 'light.b' },
      regions: { 4: { specularMatcapBlend: { mode: 1 } } },
    };
    const look = lookWith({ matcap: 'regions', regions: 'five' }, {}, rest);
    const maps = { matcap: flat(255, 0, 0), matcap5: flat(0, 255, 0) };
    const shown = async (left, right) =>
      sides(await draw(wall({ color: '#0000ff', maps: { ...maps, light: halves(left, right) } }), look));
    expectNear(await shown([255, 0, 255], [0, 0, 255]), [255, 0, 0, 0, 255, 255]);
    expectNear(await shown([255, 0, 0], [128, 0, 255]), [0, 0, 255, 0, 0, 255]);
  });

  shows('rim.glow', 'keeps to the edge, and is stronger against the light', async () => {
    const look = lookWith(
      { rim: 'glow' },
      { rimGlow: { start: 0.3, width: 0.1 }, rimOneTap: { width: 10 }, rimColor: { brightness: 1, mixAlbedo: 0 } },
    );
    const rimAt = async (azimuth, x) =>
      (await draw({ shape: ball(0.7) }, look, { light: from(azimuth), view: 'rim', background: black })).at(x, 0)[0];
    expectNear([await rimAt(180, 0.67), await rimAt(0, 0.67), await rimAt(180, 0.3)], [toByte(0.75), toByte(0.375), 0]);
  });

  shows('lineColor.lit', 'darkens the base colour, and more so away from the light', async () => {
    const look = outlined(8, { lineColor: 'lit' }, { outlineLitColor: { color: '#ffffff' } });
    const picture = await draw({ shape: ball(0.5, 32), color: '#ff8000' }, look, { light: from(90) });
    const line = (share) => [1, toLinear(128), 0].map((channel) => toByte(channel * 0.5 ** 1.5 * share));
    // The hull shows its far side, whose normals lean a little away from the silhouette's.
    expectNear([...picture.at(0.58, 0), ...picture.at(-0.58, 0)], [...line(1), ...line(0.5)], 6);
  });

  it("draws the nose's line where the face's base map is clear, from ahead", async () => {
    const rest = { channels: { noseMask: 'base.a', noseLine: 'none' }, baseAlpha: 'unused' };
    const look = lookWith({ noseLine: 'on', lineColor: 'flat' }, { outlineFlat: { color: '#ff0000' } }, rest);
    const maps = { base: halves([255, 255, 255, 255], [255, 255, 255, 0]) };
    expectNear(sides(await draw(wall({ role: 'face', maps }), look, { head })), [...white, 255, 0, 0]);
  });
});

describe('the conventions of Honkai Impact 3rd', () => {
  shows('atlas.on', 'shows one cell over the whole patch', async () => {
    const base = paint('atlas', 64, 64, (u, v) => [u < 0.5 ? 0 : 255, v < 0.5 ? 0 : 255, 0]);
    const cell = async (cell) =>
      sides(await draw(wall({ maps: { base } }), lookWith({ atlas: 'on' }, { atlas: { columns: 2, rows: 2, cell } })));
    expectNear([...(await cell(1)), ...(await cell(2))], [255, 0, 0, 255, 0, 0, 0, 255, 0, 0, 255, 0]);
  });

  it("keeps the fringe's painted shadow on a face that the face map lights", async () => {
    const look = lookWith({ diffuse: 'layers', faceShadow: 'map' }, {}, { channels: { faceShadowBias: 'light.g' } });
    const face = wall({ role: 'face', maps: { face: flat(250, 250, 250), light: halves([0, 30, 0], [0, 128, 0]) } });
    expect(sides(await draw(face, look, { head, light: from(40), view: 'lit' }))).toEqual([...grey(0), ...white]);
  });
});
