import { describe, expect } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card, cube, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, ink, isDark, range, span, toLinear } from '../picture.ts';
import { blackLines, draw, from, lookWith, shows, stroked } from '../stage.ts';

/** Where a point lies in the usual orthographic picture, seen from a bearing. */
function project([x, y, z], { azimuth, elevation }) {
  const [turn, tilt] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  const toward = x * Math.sin(turn) + z * Math.cos(turn);
  return [x * Math.cos(turn) - z * Math.sin(turn), y * Math.cos(tilt) - toward * Math.sin(tilt)];
}

const halves = [-0.4, 0.4].map((x) => ({ shape: placed(card(0.8, 1.2, 2, 2), { at: [x, 0, 0] }) }));

describe('lines', () => {
  shows('edges.on', "finds a cube's 12 creases, and none across its faces", async () => {
    // The middles of edges have one zero, and those of faces, where their diagonals pass, have two.
    const points = range(27).map((at) => [1, 3, 9].map((step) => ((Math.floor(at / step) % 3) - 1) / 2));
    const withZeros = (count) => points.filter((point) => point.filter((value) => value === 0).length === count);
    const found = new Set();
    for (const [camera, sign] of [
      [from(35, 25), 1],
      [from(215, -25), -1],
    ]) {
      const picture = await draw({ shape: cube(1) }, stroked({ crease: 1 }), { camera });
      const inked = (point) => point.some((value) => value * sign > 0) && isDark(picture.at(...project(point, camera)));
      for (const point of withZeros(1).filter(inked)) found.add(point.join());
      expect(withZeros(2).filter(inked)).toEqual([]);
    }
    expect(found.size).toBe(12);
    const blunt = await draw({ shape: cube(1) }, stroked({ crease: 1, creaseAngle: 100 }), { camera: from(35, 25) });
    expect(blunt.where(isDark)).toEqual([]);
  });

  shows('edges.on', "rings a ball's silhouette, and takes no seam for a boundary", async () => {
    const picture = await draw({ shape: ball(0.7) }, stroked({ silhouette: 1, boundary: 1 }), {
      camera: from(170, 20),
    });
    const radii = picture.where(isDark).map(({ x, y }) => ({ radius: Math.hypot(x, y) }));
    expectNear(span(radii, 'radius'), [0.7, 0.7], 0.05);
    for (const step of range(72)) {
      expect(isDark(picture.at(0.71 * Math.cos(step * 0.087), 0.71 * Math.sin(step * 0.087))), `${step}`).toBe(true);
    }
  });

  shows('edges.on', 'strokes open edges and changes of material at their widths', async () => {
    const widths = async (weights) => {
      const picture = await draw(halves, stroked(weights, { width: 4 }));
      return [picture.across(0.2, -1, -0.4), picture.across(0.2, -0.4, 0.4)].map(ink);
    };
    expectNear(await widths({ boundary: 1 }), [4, 0], 0.3);
    expectNear(await widths({ material: 0.5 }), [0, 2], 0.3);
  });

  shows('edges.on', 'swells and thins along a stroke with a brush', async () => {
    const variation = async (stroke) => {
      const picture = await draw(halves, stroked({ material: 1 }, { width: 8, frequency: 2, ...stroke }));
      const widths = range(50).map((step) => ink(picture.across(step / 50 - 0.5, -0.4, 0.4)));
      return Math.max(...widths) - Math.min(...widths);
    };
    expect(await variation({})).toBeLessThan(0.1);
    expect(await variation({ taper: 1, brush: 0.5 })).toBeGreaterThan(2);
  });

  shows('facingLines.on', 'darkens where the surface turns from the eye', async () => {
    const outlineFacing = { threshold: 0.6, softness: 0 };
    const look = lookWith({ facingLines: 'on', lineColor: 'flat' }, { ...blackLines, outlineFacing });
    const picture = await draw({ shape: ball(1) }, look);
    expectNear(ink(picture.across(0, 0, 1)) / picture.scale, 0.2, 0.02);
    expect(picture.at(0.7, 0)).toEqual(grey(255));
  });

  shows('innerLines.on', 'keeps a magnified line crisp', async () => {
    const prop = {
      shape: card(2, 2),
      maps: { base: paint('base', 8, 8, (u) => grey(u > 0.5 && u < 0.625 ? 0 : 255)) },
    };
    const blurred = async (innerLines) => {
      const row = (await draw(prop, lookWith({ innerLines }))).across(0, -1, 1);
      expectNear(ink(row.map((byte) => 255 * toLinear(byte))), 12, 0.5);
      return row.filter((value) => value > 5 && value < 250).length;
    };
    expect(await blurred('on')).toBeLessThanOrEqual(2);
    expect(await blurred('off')).toBeGreaterThan(18);
  });

  const imageLook = (rest) => {
    const parameters = { imageLine: { color: '#000000' }, outlineImage: { width: 4 } };
    return lookWith({}, {}, { scene: { techniques: { imageLines: 'on' }, parameters }, ...rest });
  };

  shows('imageLines.on', 'finds silhouettes, creases and changes of material, and spares a steep face', async () => {
    const picture = await draw({ shape: cube(1) }, imageLook(), { camera: from(20) });
    // The cube's upright edges are at -0.64, 0.3 and 0.64.
    const runs = [-0.8, -0.5, 0.2, 0.4, 0.55, 0.8];
    expectNear(
      range(5).map((at) => ink(picture.across(0, runs[at], runs[at + 1]))),
      [4, 0, 4, 0, 4],
      0.5,
    );
    expectNear(ink((await draw(halves, imageLook())).across(0, -0.4, 0.4)), 4, 0.5);
  });

  shows('imageLines.on', 'follows a painted id', async () => {
    const light = paint('light', 64, 2, (u) => grey(u < 0.5 ? 0 : 128));
    const look = imageLook({ channels: { lineId: 'light.r' } });
    const picture = await draw({ shape: card(2, 2), maps: { light } }, look);
    expect(picture.at(0, 0)).toEqual(grey(0));
    expect(ink(picture.across(0, 0.15, 0.9))).toBe(0);
  });
});
