import { describe, expect } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, cube, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, isDark, range, toByte, toLinear } from '../picture.ts';
import { black, blackLines, draw, from, lookWith, outlined, shows } from '../stage.ts';

const size = 96;
const halfHeightOf = ({ distance, fov }) => distance * Math.tan((fov * Math.PI) / 360);

/** The line's width in pixels at the left, right, top and bottom of a ball that takes half of the picture's height. */
async function lineWidths(look, camera, { prop, ...options } = {}) {
  const shape = ball(halfHeightOf(camera) / 2, 32);
  const all = { antialias: true, camera: { orthographic: false, ...camera }, ...options };
  const picture = await draw({ shape, ...prop?.(shape) }, look, all);
  return [picture.across(0, -1, 0), picture.across(0, 0, 1), picture.down(0, 1, 0), picture.down(0, 0, -1)].map(ink);
}

/** `metres` is the law, from the view's depth, field of view and half height. */
function showsLaw(hull, claim, parameters, cameras, metres) {
  shows(`hull.${hull}`, claim, async () => {
    const look = lookWith({ hull, lineColor: 'flat' }, { ...blackLines, ...parameters });
    for (const camera of cameras) {
      const half = halfHeightOf(camera);
      const expected = (metres(camera, half) * size) / (2 * half);
      expect(expected).toBeGreaterThan(0.6);
      expectNear(
        await lineWidths(look, camera),
        range(4).fill(expected),
        0.15 + 0.06 * expected,
        JSON.stringify(camera),
      );
    }
  });
}

const lens = (distance, fov = 20, orthographic = false) => ({ distance, fov, orthographic });

describe('outline hulls', () => {
  shows('hull.pixels', 'measures 3 pixels at three distances, two fields of view and orthographic', async () => {
    const cameras = [0.5, 3, 15].flatMap((distance) => [
      lens(distance, 15),
      lens(distance, 70),
      lens(distance, 30, true),
    ]);
    for (const camera of cameras) {
      expectNear(await lineWidths(outlined(3), camera), [3, 3, 3, 3], 0.5, JSON.stringify(camera));
    }
  });

  shows('hull.pixels', 'counts CSS pixels at any aspect, and thins on a small character', async () => {
    expectNear(await lineWidths(outlined(3), lens(3), { width: 240 }), [3, 3, 3, 3], 0.5);
    expectNear(await lineWidths(outlined(3), lens(3), { pixelRatio: 2 }), [6, 6, 6, 6], 0.5);
    const thinning = outlined(4, {}, { outlinePixels: { width: 4, thinBelow: size / halfHeightOf(lens(3)) } });
    expectNear(await lineWidths(thinning, lens(3)), [2, 2, 2, 2], 0.5);
  });

  shows('hull.pixels', "takes its width from the vertices' alpha, or from a mask", async () => {
    const vertexColors = ({ vertices }) => vertices.map(({ position }) => [1, 1, 1, position[0] > 0.01 ? 0.5 : 1]);
    const byVertex = await lineWidths(outlined(4), lens(3), {
      prop: (shape) => ({ vertexColors: vertexColors(shape) }),
    });
    expectNear(byVertex.slice(0, 2), [4, 2], 0.5);
    const outlineWidth = paint('mask', 16, 2, (u) => grey(u < 0.5 ? 0 : 255));
    const masked = await lineWidths(outlined(4), lens(3), { prop: () => ({ maps: { outlineWidth } }) });
    expectNear(masked.slice(0, 2), [0, 4], 0.5);
  });

  const nearAndFar = [lens(1), lens(4), lens(2, 20, true)];
  showsLaw('world', 'is a width in millimetres', { outlineWorld: { width: 20 } }, nearAndFar, () => 0.02);
  showsLaw(
    'fov',
    'holds its width within a metre, and thins beyond',
    { outlineFov: { width: 10 } },
    [lens(0.4), lens(0.9, 40), lens(2), lens(2, 20, true)],
    ({ distance, fov, orthographic }, half) => 10 * 5e-5 * (orthographic ? half * 50 : Math.min(distance, 1) * fov),
  );
  showsLaw(
    'tangent',
    'holds its width until the view is two metres tall',
    { outlineTangent: { width: 20 } },
    [...nearAndFar, lens(8)],
    (_, half) => 0.02 * Math.min(half, 1),
  );
  showsLaw(
    'squareRoot',
    'thins with the square root of distance',
    { outlineSquareRoot: { width: 0.02 } },
    nearAndFar,
    (_, half) => 0.02 * Math.sqrt(half),
  );
  showsLaw(
    'viewSpace',
    'is a width in millimetres',
    { outlineViewSpace: { width: 20, bias: 0 } },
    nearAndFar,
    () => 0.02,
  );

  shows('hull.viewSpace', 'sinks behind a near surface where the depth bias or the offset says', async () => {
    const inkWith = async (blue, offset) => {
      const shape = placed(ball(0.1, 32), { scale: [1, 1, 0.05] });
      const props = [
        { shape, vertexColors: shape.vertices.map(() => [1, 1, blue, 1]) },
        { shape: placed(card(1, 1), { at: [0, 0, -0.03] }) },
      ];
      const parameters = { ...blackLines, outlineViewSpace: { width: 10, bias: -5 }, outlineDepthOffset: { offset } };
      const look = lookWith({ hull: 'viewSpace', lineColor: 'flat' }, parameters);
      return (await draw(props, look, { camera: { distance: 0.6 } })).where(isDark).length;
    };
    expect(await inkWith(1, 0)).toBeGreaterThan(300);
    expect(await inkWith(0, 0)).toBe(0);
    expect(await inkWith(1, 0.05)).toBe(0);
  });

  shows('hullNormals.on', "leaves no gap in a cube's hull", async () => {
    const gaps = async (hullNormals, camera) => {
      const options = { camera: { orthographic: false, ...camera }, background: [0, 1, 0, 1] };
      const picture = await draw({ shape: cube(0.9), color: '#ff0000' }, outlined(4, { hullNormals }), options);
      const near = range(9).map((at) => [(at % 3) - 1, Math.floor(at / 3) - 1]);
      return picture.where(
        ([red], { column, row }) => red > 0 && near.some(([x, y]) => picture.pixel(column + x, row + y)[1] > 0),
      ).length;
    };
    for (const camera of [from(0), from(35, 25), from(45), from(200, -60)]) {
      expect(await gaps('on', camera), JSON.stringify(camera)).toBe(0);
    }
    expect(await gaps('off', from(35, 25))).toBeGreaterThan(0);
  });

  const lineOf = async (prop, look, options) =>
    (await draw({ shape: ball(0.5, 32), ...prop }, look, options)).at(0.56, 0);

  shows('lineColor.flat', 'is one colour', async () => {
    expectNear(await lineOf({}, outlined(6, {}, { outlineFlat: { color: '#804020' } })), [128, 64, 32]);
  });

  shows('lineColor.base', 'is a darker, richer shade of the local colour', async () => {
    const base = paint('base', 16, 2, (u) => (u < 0.5 ? [0, 0, 255] : [240, 160, 120]));
    const look = outlined(6, { lineColor: 'base' }, { outlineBaseColor: { tint: '#ffffff' } });
    const expected = [240, 160, 120].map((byte, at) => toByte(0.5 * (at ? 0.4 : 1) * toLinear(byte) ** 2));
    expectNear(await lineOf({ maps: { base } }, look), expected);
  });

  shows('lineColor.ramp', "is the dark end of the region's two ramps", async () => {
    const ramp = (color) => paint('ramp', 64, 16, (u, v) => (u < 0.5 && v > 7 / 8 ? color : grey(255)));
    const maps = { coolRamp: ramp([0, 0, 255]), warmRamp: ramp([255, 0, 255]) };
    const look = outlined(6, { lineColor: 'ramp' }, { outlineRampColor: { gamma: 2 } });
    expectNear(await lineOf({ maps }, look), [toByte(0.25), 0, 255]);
  });

  shows('nearFade.on', 'fades the line out as the camera nears', async () => {
    const look = outlined(4, { nearFade: 'on' }, { outlineNearFade: { offset: 1, fadeDistance: 1.8 } });
    for (const [distance, width] of [
      [0.9, 0],
      [2, 2],
      [4, 4],
    ]) {
      expectNear(await lineWidths(look, lens(distance)), range(4).fill(width), 0.5, `${distance} m`);
    }
  });

  shows('hull.pixels', 'stays off the clear part of a cut-out', async () => {
    const base = paint('base', 16, 2, (u) => [255, 255, 255, u < 0.5 ? 0 : 255]);
    const prop = { shape: ball(0.5, 32), maps: { base }, material: { alphaMode: 'mask' } };
    const look = outlined(4, {}, { outlineFlat: { color: '#ff0000' } });
    const picture = await draw(prop, look, { background: black });
    expect([picture.at(-0.54, 0), picture.at(-0.3, 0), picture.at(0.54, 0)]).toEqual([grey(0), grey(0), [255, 0, 0]]);
  });
});
