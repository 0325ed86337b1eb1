import { describe, expect } from 'vitest';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, middle, toByte } from '../picture.ts';
import { black, draw, lookWith, outlined, shows } from '../stage.ts';

const square = (x, z, rest) => ({ shape: placed(card(0.3, 0.3), { at: [x, 0, z] }), color: '#000000', ...rest });
// They are 2, 4 and 6 metres from the eye.
const receding = [square(-0.5, 2), square(0, 0), square(0.5, -2)];
const reds = (picture) => [-0.5, 0, 0.5].map((x) => picture.at(x, 0)[0]);
const blooming = (bloomSource, postBloom = {}, rest = {}) =>
  lookWith(
    { emission: 'on', bloomSource },
    {},
    { scene: { techniques: { bloom: 'on' }, parameters: { postBloom } }, ...rest },
  );
const lamp = (x, rest) => square(x, 0, { material: { emissionColor: [1, 0, 0] }, ...rest });
const night = { background: black, size: 64 };

describe('post effects', () => {
  shows('fog.linear', 'thickens between two depths, on lines too', async () => {
    const parameters = { postFogLinear: { tint: '#ff0000', start: 3, end: 5 } };
    const scene = { techniques: { fog: 'linear' }, parameters };
    expectNear(reds(await draw(receding, lookWith({}, {}, { scene }))), [0, toByte(0.5), 255]);
    const picture = await draw({ shape: ball(0.5, 32) }, outlined(6, {}, {}, { scene }));
    // The hull's far side is about 4.3 metres away here.
    expectNear(picture.at(0.56, 0), [toByte(0.65), 0, 0], 8);
  });

  shows('fog.exponential', 'takes the same share in each metre', async () => {
    const parameters = { postFogExponential: { tint: '#ff0000', density: 0.2 } };
    const picture = await draw(
      receding,
      lookWith({}, {}, { scene: { techniques: { fog: 'exponential' }, parameters } }),
    );
    expectNear(
      reds(picture),
      [2, 4, 6].map((depth) => toByte(1 - Math.exp(-0.2 * depth))),
    );
  });

  shows('bloom.on', 'spreads a centred glow that fades outward, as wide at any size', async () => {
    const look = blooming('emission', { intensity: 1 });
    const picture = await draw(lamp(0.25), look, night);
    const glow = picture.where(([red]) => red > 8);
    expectNear(middle(glow), [0.25, 0], 0.02);
    const outward = picture.across(0, 0.41, 1);
    expect(outward[0]).toBeGreaterThan(60);
    expect(outward).toEqual(outward.toSorted((a, b) => b - a));
    expect(outward.at(-1)).toBe(0);
    const large = await draw(lamp(0.25), look, { ...night, size: 192 });
    expectNear(large.where(([red]) => red > 8).length / 9 / glow.length, 1, 0.1);
  });

  shows('bloomSource.emission', 'blooms by its factor, and neither when hidden nor for mere brightness', async () => {
    const props = [lamp(-0.6), lamp(0, { name: 'dim' }), square(0.6, 0, { color: '#ffffff' })];
    const look = blooming('emission', {}, { materials: { dim: { parameters: { bloomSource: { factor: 0.25 } } } } });
    const picture = await draw(props, look, night);
    const [full, dim, none] = [-0.6, 0, 0.6].map((x) => picture.at(x, 0.18)[0]);
    expect(full).toBeGreaterThan(1.6 * dim);
    expect(dim).toBeGreaterThan(10);
    expect(none).toBe(0);
    expect((await draw([lamp(0), square(0, 1)], blooming('emission'), night)).where(([red]) => red > 0)).toEqual([]);
  });

  shows('bloomSource.bright', 'blooms only above the threshold', async () => {
    const props = [square(-0.5, 0, { color: '#ffffff' }), square(0.5, 0, { color: '#a0a0a0' })];
    const picture = await draw(props, blooming('bright', { threshold: 0.5, knee: 0.1 }), night);
    expect(picture.at(-0.5, 0.18)[0]).toBeGreaterThan(25);
    expect([picture.at(0.5, 0.18), picture.at(0.5, 0)]).toEqual([grey(0), grey(160)]);
  });

  shows('toneMap.on', 'leaves painted colours alone, and keeps the hue of very bright ones', async () => {
    const under = async (intensity, toneMap) => {
      const scene = { techniques: { toneMap }, parameters: { sun: { intensity }, postToneMap: { desaturate: 0 } } };
      return (await draw(square(0, 0, { color: '#e09040' }), lookWith({}, {}, { scene }))).at(0, 0);
    };
    expectNear(await under(1, 'on'), [224, 144, 64], 1);
    expect((await under(4, 'off')).slice(0, 2)).toEqual([255, 255]);
    const [red, green] = await under(4, 'on');
    expectNear([red, (green / red) * 224], [254, 144], 2);
  });
});
