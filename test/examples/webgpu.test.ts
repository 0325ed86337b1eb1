import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, it } from 'vitest';
import look from '../../examples/webgpu/look.json';
import { bodyShot, degreesPerPixel, faceShot, fov, lightAt } from '../../examples/webgpu/src/stage.ts';
import { openStudio } from '../../sandbox/cli/studio.ts';
import { exportGlb } from '../../sandbox/src/load/glb-export/index.ts';
import { validateLook } from '../../sandbox/src/look/index.ts';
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

const shots = [
  { name: 'body', shot: bodyShot, azimuth: 0, seconds: 0 },
  { name: 'back', shot: bodyShot, azimuth: 140, seconds: 2 },
  { name: 'face', shot: faceShot, azimuth: 0, seconds: 1 },
  { name: 'face-turned', shot: faceShot, azimuth: -50, seconds: 8 },
];

async function drawWithRegl({ shot, azimuth, seconds }) {
  const { image, model } = await studio.render({
    files: [{ path: 'kit.glb', bytes: kit }],
    look: validateLook(look, 'look.json'),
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

it('matches', async () => {
  const { page, picture, errors } = await openPage(site, { path: '?antialias=off', width, height });
  await page.addStyleTag({ content: `canvas { background: rgb(${green}) }` });
  await page.waitForFunction(() => document.querySelector('aside').textContent !== 'Loading…', null, { polling: 50 });
  let turned = 0;
  const all = [];
  for (const view of shots) {
    await page.mouse.move(10, 300);
    await page.mouse.wheel(0, view.shot === faceShot ? -600 : 600);
    await page.mouse.down();
    await page.mouse.move(10 + (turned - view.azimuth) / degreesPerPixel, 300);
    await page.mouse.up();
    turned = view.azimuth;
    const t = Date.now();
    const [own, regl] = await Promise.all([picture(`webgpu-${view.name}`, view.seconds), drawWithRegl(view)]);
    const character = own.where((color, x, y) => !isNear(color, green, 0) || !isNear(regl.at(x, y), green, 0));
    const wrong = character.filter(([x, y]) => !isNear(own.at(x, y), regl.at(x, y)));
    console.log(
      view.name,
      Date.now() - t,
      own.likeness(regl),
      1 - wrong.length / character.length,
      await page.textContent('aside'),
      errors,
    );
    all.push([
      own.data,
      regl.data,
      own.data.map((v, i) => {
        const d = Math.abs(v - regl.data[i]);
        return d > 3 ? Math.min(255, 100 + d * 6) : d * 10;
      }),
    ]);
  }
  await sharp({ create: { width: 4 * width, height: 3 * height, channels: 3, background: 'white' } })
    .composite(
      all.flatMap((r, i) =>
        r.map((d, j) => ({
          input: Buffer.from(d),
          raw: { width, height, channels: 3 },
          left: i * width,
          top: j * height,
        })),
      ),
    )
    .png()
    .toFile('/tmp/webgpu/sheet.png');
}, 300000);
