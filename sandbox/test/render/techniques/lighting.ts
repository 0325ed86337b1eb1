import { describe, expect } from 'vitest';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, grey, isDark, middle, span, toByte } from '../picture.ts';
import { black, draw, from, lookWith, shows } from '../stage.ts';

const shadowed = lookWith({ diffuse: 'band', selfShadow: 'on' });
const wall = { shape: card(2, 2) };
const lamps = (lights, parameters) =>
  lookWith({}, {}, { scene: { techniques: { extraLights: 'on' }, lights, parameters } });
const lamp = { source: [0, 0, 1], color: '#ffffff', intensity: 1 };

describe('scene lighting', () => {
  shows('selfShadow.on', 'falls where the light says, in the colour of the form shadow', async () => {
    const props = [wall, { shape: placed(ball(0.25), { at: [0.4, 0, 0.8] }) }];
    const picture = await draw(props, shadowed, { light: from(45) });
    const shadow = picture.where(([red], { x }) => red < 222 && x < 0.1);
    expectNear(middle(shadow), [-0.4, 0], 0.02);
    expectNear([span(shadow, 'x'), span(shadow, 'y')].flat(), [-0.754, -0.046, -0.25, 0.25], 0.03);
    expect(picture.at(-0.4, 0)).toEqual(picture.at(0.18, 0));
  });

  shows('selfShadow.on', 'leaves no acne on a ball or on a wall under a grazing light', async () => {
    for (const [prop, light] of [
      [{ shape: ball(0.9) }, from(40, 30)],
      [{ shape: ball(0.9) }, from(100, -20)],
      [wall, from(84, 10)],
    ]) {
      const options = { light, view: 'lit', size: 160, background: black };
      const plain = await draw(prop, lookWith({ diffuse: 'band' }), options);
      const changed = (await draw(prop, shadowed, options)).changes(plain, 8);
      // The facets of a ball may nibble at the edge of its own shadow, but nothing in full light may darken.
      const inLight = ({ column, row }) =>
        [-2, 2].every((step) => plain.pixel(column + step, row)[0] > 250 && plain.pixel(column, row + step)[0] > 250);
      expect(changed.filter(inLight), JSON.stringify(light)).toEqual([]);
    }
  });

  shows('selfShadow.on', 'does not crawl as another part or the camera moves', async () => {
    const props = [
      wall,
      { shape: placed(card(0.4, 0.4), { at: [0.5, 0, 0.5], turn: [0, 0, 20] }) },
      { shape: placed(ball(0.05, 8), { at: [1.05, 1.05, 0] }), skin: [[1, 1]] },
    ];
    // So close that each texel of the shadow map covers pixels.
    const edge = (shift, distance = 0.1, fov = 28) => {
      const camera = { target: [0.19, 0.07, 0], distance, fov };
      const pose = { 1: { at: [shift, shift / 2, 0] } };
      return draw(props, shadowed, { boneCount: 2, pose, camera, light: from(45), view: 'lit' });
    };
    const first = await edge(0);
    expectNear(first.where(isDark).length / 96 ** 2, 0.5, 0.3);
    for (const shift of [0.0007, 0.003, 0.011]) expect((await edge(shift)).changes(first, 40)).toEqual([]);
    const further = (2 * Math.atan(Math.tan((14 * Math.PI) / 180) / 50) * 180) / Math.PI;
    expect((await edge(0, 5, further)).changes(first, 40)).toEqual([]);
  });

  shows('groundShadow.on', 'lies on the ground away from the light, and not on a clear background', async () => {
    const parameters = { shadowGround: { tint: '#000000', opacity: 0.5, fadeDistance: 10 } };
    const look = lookWith({}, {}, { scene: { techniques: { groundShadow: 'on' }, parameters } });
    const prop = { shape: placed(ball(0.2), { at: [0, 0.6, 0] }) };
    const above = { camera: from(0, 90), light: from(90, 45) };
    const picture = await draw(prop, look, above);
    expectNear(middle(picture.where(([red]) => red < 190)), [-0.6, 0], 0.02);
    expectNear(picture.at(-0.6, 0), grey(128));
    const clear = await draw(prop, look, { ...above, background: [0, 0, 0, 0] });
    expect(clear.where(([, , , alpha], { x }) => alpha > 0 && x < -0.25)).toEqual([]);
    expect((await draw(prop, look, { ...above, light: from(90, -45) })).where(([red]) => red < 255)).toEqual([]);
  });

  shows('extraLights.on', "lays a point light's colour in flat bands, out to its range", async () => {
    const look = lamps([{ type: 'point', ...lamp, source: [0, 0, 0.2], color: '#ff0000', range: 1 }]);
    const picture = await draw(wall, look, { view: 'extra-lights' });
    // This view shows half of the light.
    expectNear(
      [0, 0.4, 0.9].flatMap((x) => picture.at(x, 0)),
      [0.5, 0, 0, 0.25, 0, 0, 0, 0, 0].map(toByte),
    );
  });

  shows('extraLights.on', 'keeps each spot light within its own cone', async () => {
    const spot = { type: 'spot', ...lamp, range: 20, axis: [0, 0, -1], innerAngle: 19, outerAngle: 21 };
    const look = lamps([
      { ...spot, source: [-0.5, 0, 1], color: '#ff0000' },
      { ...spot, source: [0.5, 0, 1], color: '#0000ff' },
    ]);
    const picture = await draw(wall, look, { view: 'extra-lights' });
    expectNear(
      span(
        picture.where(([red]) => red > 60),
        'x',
      ),
      [-0.864, -0.136],
      0.03,
    );
    expectNear(
      span(
        picture.where(([, , blue]) => blue > 60),
        'x',
      ),
      [0.136, 0.864],
      0.03,
    );
  });

  shows('extraLights.on', 'brightens, but never washes out the painted colour', async () => {
    const glare = { type: 'point', ...lamp, range: 20, intensity: 8 };
    const [red, green, blue] = (await draw({ ...wall, color: '#c06030' }, lamps([glare, glare, glare, glare]))).at(
      0,
      0,
    );
    expect(red).toBeGreaterThan(220);
    expect(red).toBeLessThan(235);
    expectNear([green / red, blue / red], [0.5, 0.25], 0.02);
  });
});
