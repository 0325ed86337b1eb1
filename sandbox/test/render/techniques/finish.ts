import { describe, expect } from 'vitest';
import { ball, card } from '../../../src/props/shapes.ts';
import { expectNear, grey, middle, toByte } from '../picture.ts';
import { black, draw, lookWith, shows } from '../stage.ts';

const finished = (techniques, parameters) =>
  lookWith({ bloomSource: 'bright' }, {}, { scene: { techniques, parameters } });
const curve = (x) => (x * (1.36 * x + 0.047)) / (x * (0.93 * x + 0.56) + 0.14);
const postBloom = { threshold: 0.5, knee: 0, intensity: 0.4 };
const both = { bloom: 'scales', toneMap: 'filmic' };

describe('the finish', () => {
  shows('toneMap.filmic', 'follows the curve beyond 1, then grades, and leaves the background alone', async () => {
    const under = (intensity, color, postGrade = {}) =>
      draw(
        { shape: card(1, 1), color },
        finished({ toneMap: 'filmic' }, { sun: { intensity }, postFilmic: { exposure: 1 }, postGrade }),
        { background: [0.8, 0.4, 0.2, 1] },
      );
    const white = await under(1, '#ffffff');
    expectNear([...white.at(0, 0), ...white.at(0.9, 0)], [...grey(toByte(0.86319)), 204, 102, 51], 1);
    expectNear((await under(1.3, '#ffffff')).at(0, 0), grey(toByte(curve(1.3))), 1);
    expect(new Set((await under(1, '#e08040', { saturation: 0 })).at(0, 0)).size).toBe(1);
  });

  shows('bloom.scales', 'adds what is above the threshold before the curve', async () => {
    const picture = await draw({ shape: card(4, 4) }, finished(both, { postBloom, postFilmic: { exposure: 1 } }));
    expectNear(picture.at(0, 0), grey(toByte(curve(1 + 0.4 * 0.5))), 1);
  });

  shows('bloom.scales', 'glows evenly and widely, around what is bright only', async () => {
    const lit = (color) => draw({ shape: card(0.4, 0.4), color }, finished(both, { postBloom }), { background: black });
    const picture = await lit('#ffffff');
    expectNear(middle(picture.where(([red]) => red > 4)), [0, 0], 0.02);
    const outward = picture.across(0, 0.22, 1);
    expect(outward).toEqual(outward.toSorted((a, b) => b - a));
    expect([picture.at(0.4, 0)[0] > 4, outward.at(-1)]).toEqual([true, 0]);
    expect((await lit('#a0a0a0')).at(0.25, 0)).toEqual(grey(0));
  });

  shows('bloom.scales', 'keeps edges smooth, and a clear background clear but for a faint veil', async () => {
    const options = { antialias: true, background: [0, 0, 0, 0] };
    const picture = await draw({ shape: ball(0.4, 24) }, finished(both, { postBloom }), options);
    const edge = picture.where(([, , , alpha]) => alpha > 70 && alpha < 200);
    expect(edge.length).toBeGreaterThan(20);
    for (const { x, y } of edge) expect(picture.at(x, y)[0]).toBeGreaterThan(235);
    expect(picture.pixel(picture.columnOf(0.45), 48)[3]).toBeLessThan(25);
    expect([picture.pixel(0, 0)[3], picture.pixel(48, 48)[3]]).toEqual([0, 255]);
  });
});
