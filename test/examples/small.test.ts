import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';
import { isNear } from './picture.ts';

const scratch = useScratch();
const openPage = usePages();
const open = async (name) => openPage(await buildExample(name, join(scratch, name)));

const white = [255, 255, 255];
const light = [255, 204, 153];
const shade = [204, 102, 153];

const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

/** Checks each pixel of the ball for which `colorFor(normal)` gives a colour, and gives the colours that it met. */
function expectBall(picture, colorFor) {
  const met = new Set();
  const wrong = picture.where((color, x, y) => {
    const point = [((x + 0.5) / 128 - 1) * 1.25, (1 - (y + 0.5) / 128) * 1.25];
    const radius = Math.hypot(...point);
    // The slider is hidden, and the rim is antialiased.
    const expected = radius > 1.03 ? white : radius < 0.95 && colorFor([...point, Math.sqrt(1 - radius ** 2)]);
    if (expected) met.add(`${expected}`);
    return expected && !isNear(color, expected);
  });
  expect(wrong.slice(0, 5)).toEqual([]);
  return met;
}

it('regl-glslify draws a ring in two tones, with a line four pixels wide', async () => {
  const { picture, errors } = await open('regl-glslify');
  const ring = await picture('regl-glslify');
  const ink = [51, 0, 51];
  const runs = [];
  for (let step = 0; step < 256; step++) {
    const name = Object.entries({ white, ink, light, shade }).find(([, color]) =>
      isNear(ring.at(step, 128), color),
    )?.[0];
    if (name && runs.at(-1) !== name) runs.push(name);
  }
  // The light is on the right, so both sides of the ring are dark on their left.
  const tube = ['ink', 'shade', 'light', 'ink', 'white'];
  expect(runs).toEqual(['white', ...tube, ...tube]);

  // Only the ink has little red: 204 less than white and the light tone.
  const inkAcross = (from, to) =>
    Array.from({ length: to - from }, (_, x) => (255 - ring.at(from + x, 128)[0]) / 204).reduce((a, b) => a + b);
  expect(inkAcross(215, 256)).toBeCloseTo(4, 0);
  expect((await picture('regl-glslify-turned', 2)).likeness(ring)).toBeLessThan(0.9);
  expect(errors).toEqual([]);
});

it('three-outline draws a line four pixels wide', async () => {
  const { picture, errors } = await open('three-outline');
  const ring = await picture('three-outline');
  // On the lit side only the ink has little red: 204 less than white.
  const ink = Array.from({ length: 36 }, (_, x) => (255 - ring.at(220 + x, 128)[0]) / 204).reduce((a, b) => a + b);
  expect(ink).toBeCloseTo(4, 0);
  expect(errors).toEqual([]);
});

it('webgl2-include draws the ramp and the highlight where the light puts them', async () => {
  const { picture, errors } = await open('webgl2-include');
  const toLight = unit([1, 0.7, 0.5]);
  const halfway = unit([toLight[0], toLight[1], toLight[2] + 1]);
  const met = expectBall(await picture('webgl2-include'), (normal) => {
    const h = 0.5 * dot(normal, toLight) + 0.5;
    const blinn = dot(normal, halfway) ** 64;
    if (blinn > 0.4) return blinn > 0.6 && white;
    if (h < 0.49) return [0x58, 0x48, 0xa0];
    if (h > 0.59) return [0x78, 0xb8, 0xf0];
    return h > 0.52 && h < 0.56 && [0xe0, 0x70, 0xa0];
  });
  expect(met.size).toBe(4);
  expect(errors).toEqual([]);
});

it('no-bundler loads the package as it is, and moves the edge with its slider', async () => {
  const { page, picture, errors } = await open('no-bundler');
  for (const center of [0, 0.3]) {
    await page.locator('input').evaluate((slider, value) => {
      slider.value = value;
      slider.dispatchEvent(new Event('input'));
    }, center);
    const met = expectBall(await picture(`no-bundler-${center}`), (normal) => {
      const margin = 0.5 * dot(normal, unit([1, 1, 0.6])) - center;
      return Math.abs(margin) > 0.02 && (margin > 0 ? light : shade);
    });
    expect(met.size).toBe(3);
  }
  expect(errors).toEqual([]);
});
