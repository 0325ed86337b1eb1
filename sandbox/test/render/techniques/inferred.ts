import { describe, expect } from 'vitest';
import { paint } from '../../../src/props/assemble.ts';
import { ball, card } from '../../../src/props/shapes.ts';
import { expectNear, ink } from '../picture.ts';
import { black, draw, from, head, lookWith, outlined, shows } from '../stage.ts';

const globe = (rest) => ({ shape: ball(0.5, 32), ...rest });

describe('models with no maps', () => {
  shows('lastingShadow.on', 'stays where the light falls straight on it', async () => {
    const shape = card(2, 2, 4);
    const prop = { shape, lastingShadow: shape.vertices.map(({ position }) => Number(position[0] > 0)) };
    const lit = async (lastingShadow) => {
      const picture = await draw(prop, lookWith({ diffuse: 'band', lastingShadow }), { light: from(0), view: 'lit' });
      return [picture.at(-0.6, 0)[0], picture.at(0.6, 0)[0]];
    };
    expect([await lit('on'), await lit('off')]).toEqual([
      [0, 255],
      [255, 255],
    ]);
  });

  shows('inferredMetal.on', 'gives bands only to what the mask marks', async () => {
    const metalMask = paint('mask', 2, 64, (_, v) => [v < 0.5 ? 255 : 0, 0, 0]);
    const under = (inferredMetal) =>
      draw(globe({ maps: { metalMask } }), lookWith({ metal: 'on', inferredMetal }), { view: 'base' });
    const changed = (await under('on')).changes(await under('off'), 20);
    expect(changed.length).toBeGreaterThan(100);
    expect(changed.filter(({ y }) => y < -0.03)).toEqual([]);
  });

  shows('inferredStockings.on', 'darkens the edge of what is sheer, and nothing else', async () => {
    const contrast = async (sheer, inferredStockings) => {
      const picture = await draw(
        globe({ color: '#806060', part: { sheer } }),
        lookWith({ stockings: 'map', inferredStockings }),
      );
      return picture.at(0, 0)[0] - picture.at(0.47, 0)[0];
    };
    expect(await contrast(true, 'on')).toBeGreaterThan(30);
    expect([await contrast(true, 'off'), await contrast(false, 'on')]).toEqual([0, 0]);
  });

  shows('paintedHighlight.on', 'leaves the ring off hair that has one', async () => {
    const ring = async (painted, paintedHighlight) => {
      const look = lookWith({ specular: 'hairRing', paintedHighlight });
      const prop = globe({ role: 'hair', part: { paintedHighlight: painted } });
      return (
        (await draw(prop, look, { head, view: 'specular', background: black })).where(([red]) => red > 20).length > 0
      );
    };
    expect([await ring(true, 'on'), await ring(false, 'on'), await ring(true, 'off')]).toEqual([false, true, true]);
  });

  const widths = async (lineWidths) => {
    const found = [];
    for (const outlineScale of [0, 0.5, 1]) {
      found.push(ink((await draw(globe({ material: { outlineScale } }), outlined(6, { lineWidths }))).across(0, 0, 1)));
    }
    return found;
  };
  shows('lineWidths.look', 'gives lines to a material whose file has none', async () =>
    expectNear(await widths('look'), [6, 6, 6], 0.6),
  );
  shows('lineWidths.file', 'follows the file', async () => expectNear(await widths('file'), [0, 3, 6], 0.6));

  shows('lineColor.file', "takes the file's colour, mixed with the surface's as it says", async () => {
    const line = async (lightingMix) => {
      const material = { outlineColor: { color: [1, 1, 0], lightingMix } };
      return (await draw(globe({ color: '#ff8000', material }), outlined(6, { lineColor: 'file' }))).at(0.56, 0);
    };
    expectNear([...(await line(0)), ...(await line(1))], [255, 255, 0, 255, 128, 0]);
  });
});
