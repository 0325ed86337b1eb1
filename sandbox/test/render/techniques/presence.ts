import { describe, expect } from 'vitest';
import { ball, card, placed } from '../../../src/props/shapes.ts';
import { expectNear, middle } from '../picture.ts';
import { draw, from, lookWith, outlined, shows } from '../stage.ts';

const clear = { background: [0, 0, 0, 0] };
const drawn = (picture) => picture.where((pixel) => pixel[3] > 0);

describe('coming and going', () => {
  shows('fade.on', 'drops a share of the pixels, and shows neither hull nor insides through them', async () => {
    const props = [{ shape: ball(0.8, 24) }, { shape: ball(0.4, 12), color: '#ff0000' }];
    const at = (opacity) => draw(props, outlined(3, { fade: 'on' }, { seeThroughDither: { opacity } }), clear);
    const [whole, half] = [await at(1), await at(0.5)];
    expectNear(drawn(half).length / drawn(whole).length, 0.5, 0.02);
    expect(half.where(([, green, , alpha], { x, y }) => alpha > 0 && green < 255 && Math.hypot(x, y) < 0.7)).toEqual(
      [],
    );
    expect(drawn(await at(0))).toEqual([]);
  });

  shows('dissolve.on', 'burns upward along a glowing edge, and takes the hull and the shadow with it', async () => {
    const standing = { shape: placed(ball(0.4, 24), { at: [0, 0.4, 0] }), color: '#808080' };
    const dissolving = (amount) => ({ seeThroughDissolve: { amount, color: '#ff0000' } });
    const at = (amount) => draw(standing, outlined(3, { dissolve: 'on' }, dissolving(amount)), clear);
    const glowing = (picture) => picture.where(([red, green]) => red > green + 60).length;
    const [whole, half] = [await at(0), await at(0.5)];
    expectNear(drawn(half).length / drawn(whole).length, 0.5, 0.15);
    expect(middle(drawn(half))[1]).toBeGreaterThan(0.5);
    expect([glowing(whole), glowing(half) > 10]).toEqual([0, true]);
    expect(drawn(await at(1))).toEqual([]);

    const wall = { shape: placed(card(2, 2), { at: [0, 0, -0.5] }), name: 'wall' };
    const shadow = async (amount) => {
      const materials = { wall: { techniques: { dissolve: 'off' } } };
      const look = lookWith({ diffuse: 'band', selfShadow: 'on', dissolve: 'on' }, dissolving(amount), { materials });
      return (await draw([standing, wall], look, { light: from(50), view: 'lit' })).at(-0.7, 0.4)[0];
    };
    expect([await shadow(0), await shadow(1)]).toEqual([0, 255]);
  });
});
