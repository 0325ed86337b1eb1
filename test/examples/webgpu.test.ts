import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thorough } from '@celkit/gpu-test';
import { validateLook } from '@celkit/look';
import { afterAll, beforeAll, expect, it } from 'vitest';
import look from '../../examples/webgpu/look.json';
import { bodyShot, degreesPerPixel, faceShot, fov, lightAt } from '../../examples/webgpu/src/stage.ts';
import { openStudio } from '../../sandbox/cli/studio.ts';
import { exportGlb } from '../../sandbox/src/export/index.ts';
import { createMascot } from '../../sandbox/src/mascot/index.ts';
import { useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';
import { isNear, Picture } from './picture.ts';

const scratch = useScratch();
const openPage = usePages();
const [width, height] = [320, 400];
const green = [0, 255, 0];
const kit = exportGlb(createMascot());
let site: string;
let studio: Awaited<ReturnType<typeof openStudio>>;

beforeAll(async () => {
  [site, studio] = await Promise.all([buildExample('webgpu', scratch), openStudio()]);
  writeFileSync(join(site, 'kit.glb'), kit);
});
afterAll(() => studio?.close());

/** `effects` are those that change so few pixels that they could be missing from a picture that is 99% right. */
const views = [
  { name: 'body', shot: bodyShot, azimuth: 0, seconds: 0, effects: ['stockings', 'specular', 'ssrim'] },
  { name: 'back', shot: bodyShot, azimuth: 140, seconds: 2, effects: [] },
  { name: 'face', shot: faceShot, azimuth: 0, seconds: 1, effects: ['see-through'] },
  { name: 'face-turned', shot: faceShot, azimuth: -50, seconds: 8, effects: [] },
];

async function drawWithRegl({ shot, azimuth, seconds }, off = []) {
  const { image, model } = await studio.render({
    files: [{ path: 'kit.glb', bytes: kit }],
    look: validateLook(look, 'look.json'),
    off,
    camera: { target: [0, shot.height, 0], distance: shot.distance, azimuth, elevation: 4, fov },
    light: lightAt(seconds),
    background: [0, 1, 0, 1],
    antialias: false,
    width,
    height,
  });
  expect(model.warnings).toEqual([]);
  return new Picture(
    image.data.filter((_, at) => at % 4 < 3),
    width,
    height,
  );
}

/** What the page says once it has loaded or given up. */
async function statusOf(page) {
  await page.waitForFunction(() => document.querySelector('aside').textContent !== 'Loading…', null, { polling: 50 });
  return page.textContent('aside');
}

async function openOnGreen(options) {
  const opened = await openPage(site, options);
  await opened.page.addStyleTag({ content: `canvas { background: rgb(${green}) }` });
  expect(await statusOf(opened.page)).toContain('Drag');
  return opened;
}

async function drag({ mouse }, pixels) {
  await mouse.move(10, 300);
  await mouse.down();
  await mouse.move(10 + pixels, 300);
  await mouse.up();
}

it('draws at least 99% of the pixels within 3/255 of the regl renderer', async ({ annotate }) => {
  const { page, picture, errors } = await openOnGreen({ path: '?antialias=off', width, height });
  let azimuth = 0;
  for (const view of views.filter(({ effects }) => thorough || effects.length > 0)) {
    await drag(page, (azimuth - view.azimuth) / degreesPerPixel);
    await page.mouse.wheel(0, view.shot === faceShot ? -600 : 600);
    azimuth = view.azimuth;
    const [own, regl] = await Promise.all([picture(`webgpu-${view.name}`, view.seconds), drawWithRegl(view)]);
    const expectAlike = async (part, pixels, least) => {
      const share = pixels.filter(([x, y]) => isNear(own.at(x, y), regl.at(x, y))).length / pixels.length;
      await annotate(`${view.name}, ${part}: ${(100 * share).toFixed(2)}% of ${pixels.length} pixels`);
      expect(pixels.length, `${view.name}, ${part}`).toBeGreaterThan(50);
      expect(share, `${view.name}, ${part}`).toBeGreaterThanOrEqual(least);
    };

    await expectAlike(
      'frame',
      own.where(() => true),
      0.99,
    );
    const character = own.where((color, x, y) => !isNear(color, green) || !isNear(regl.at(x, y), green));
    await expectAlike('character', character, 0.99);
    for (const effect of view.effects) {
      const without = await drawWithRegl(view, [effect]);
      await expectAlike(
        effect,
        regl.where((color, x, y) => !isNear(color, without.at(x, y), 6)),
        0.95,
      );
    }
  }
  expect(errors).toEqual([]);
});

it('smooths its edges by default, and follows the size of the window', async () => {
  const { page, picture, errors } = await openOnGreen({ width: 64, height: 64 });
  await picture('webgpu-small');
  await page.setViewportSize({ width: 120, height: 160 });
  const smooth = await picture('webgpu-smooth');
  expect(await page.locator('canvas').evaluate((canvas) => [canvas.width, canvas.height])).toEqual([120, 160]);
  expect(smooth.where((color) => !isNear(color, green)).length).toBeGreaterThan(3000);
  // Nothing on her is this green, so these pixels are part outline and part background.
  const mixed = smooth.where(([r, g, b]) => g < 240 && g > 80 + Math.max(r, b));
  expect(mixed.length).toBeGreaterThan(100);
  expect(errors).toEqual([]);
});

it('says so when the model or WebGPU is missing', async () => {
  const { page } = await openPage(site);
  // Vite answers for a missing file with the page itself.
  await page.route('**/kit.glb', (route) => route.fulfill({ path: join(site, 'index.html') }));
  await page.reload();
  expect(await statusOf(page)).toContain('kit.glb: missing');

  await page.addInitScript(() => delete Navigator.prototype.gpu);
  await page.reload();
  expect(await statusOf(page)).toContain('WebGPU is not available');
});
