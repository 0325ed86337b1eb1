import { expect, it } from 'vitest';
import { useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';
import { isNear } from './picture.ts';

const scratch = useScratch();
const openPage = usePages();

const colors = {
  white: [255, 255, 255],
  ink: [51, 0, 51],
  shade: [153, 102, 187],
  edge: [255, 119, 119],
  light: [255, 204, 153],
};

it('babylon draws a ring through the band and the ramp, with a line four pixels wide', async () => {
  const { picture, errors } = await openPage(await buildExample('babylon', scratch));
  // Babylon.js skips a mesh until its shaders have compiled.
  const isWhole = (drawn) =>
    [colors.ink, colors.light].every((wanted) => drawn.where((color) => isNear(color, wanted, 4)).length > 0);
  await expect.poll(async () => isWhole(await picture('babylon')), { timeout: 60_000 }).toBe(true);
  const ring = await picture('babylon');
  const runs = [];
  for (let x = 0; x < 256; x++) {
    const name = Object.keys(colors).find((each) => isNear(ring.at(x, 128), colors[each], 4));
    if (name && runs.at(-1) !== name) runs.push(name);
  }
  // The light is on the right, so both sides of the ring are dark on their left.
  const tube = ['ink', 'shade', 'edge', 'light', 'ink', 'white'];
  expect(runs).toEqual(['white', ...tube, ...tube]);
  // On the lit side only the ink has little red: 204 less than white.
  const ink = Array.from({ length: 36 }, (_, x) => (255 - ring.at(220 + x, 128)[0]) / 204).reduce((a, b) => a + b);
  expect(ink).toBeCloseTo(4, 0);
  expect(errors).toEqual([]);
});
