import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { tool, useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';
import { isNear } from './picture.ts';
import { createPuppet } from './puppet.ts';

const scratch = useScratch();
const openPage = usePages();
let site: string;

beforeAll(async () => {
  site = await buildExample('three', scratch);
  writeFileSync(join(site, 'puppet.glb'), createPuppet());
}, 300_000);

const sky = [0xc8, 0xdc, 0xf0];
const white = [255, 255, 255];
const shadow = [0xd4, 0xb6, 0xca];

async function open(path = '') {
  const opened = await openPage(site, { path });
  const { page } = opened;
  const status = async () => {
    await page.locator('#status', { hasNotText: 'Loading' }).waitFor();
    return page.textContent('#status');
  };
  const set = (id, value) =>
    page.locator(id).evaluate((control, chosen) => {
      control.value = chosen;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type));
    }, value);
  const drop = (name, bytes) =>
    page.evaluate(
      ([fileName, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(content)], fileName));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [name, [...bytes]],
    );
  await status();
  return { ...opened, status, set, drop };
}

/** The face's tone in its four quarters: top left, top right, bottom left, bottom right. */
function quarters(picture) {
  return [-22, 22].flatMap((down) =>
    [-22, 22].map((across) => {
      const color = picture.at(128 + across, 128 + down);
      return isNear(color, white) ? 'lit' : isNear(color, shadow) ? 'dark' : `${color}`;
    }),
  );
}

/** The cube's middle, and how many pixels of ink lie beyond each of its sides. */
function measureCube(picture) {
  const green = picture.where(([r, g, b]) => r + b < 10 && g > 175);
  const [x, y] = [0, 1].map((axis) => green.reduce((sum, point) => sum + point[axis], 0) / green.length);
  // The line is a dark green, which differs from both the cube and the sky in that channel.
  const inks = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].map(([dx, dy]) => {
    const ray = Array.from({ length: 26 }, (_, step) => picture.at(x + step * dx, y + step * dy));
    return ray.filter(([, g]) => g < 175).length;
  });
  return { x, y, inks };
}

it("shades a face from its baked map, following three's light and the animated head", async () => {
  const { picture, set, errors } = await open('?model=puppet.glb');
  await set('#light', 90);
  expect(quarters(await picture('three-puppet-left'))).toEqual(['dark', 'lit', 'dark', 'lit']);
  // With the head on its side, the light's height is what counts as left.
  expect(quarters(await picture('three-puppet-rolled', 1))).toEqual(['lit', 'lit', 'dark', 'dark']);
  await set('#light', -90);
  expect(quarters(await picture('three-puppet-right'))).toEqual(['lit', 'dark', 'lit', 'dark']);
  await set('#light', 180);
  expect(quarters(await picture('three-puppet-behind'))).toEqual(['dark', 'dark', 'dark', 'dark']);
  expect(errors).toEqual([]);
});

it('keeps an unbroken outline on hard edges, through skinning and morphing', async () => {
  const { picture, set, errors } = await open('?model=puppet.glb');
  await set('#light', 0);
  const rest = measureCube(await picture('three-cube'));
  await set('#morph', 'slide');
  const moved = measureCube(await picture('three-cube-moved', 1));
  // The bone turns the morph's slide to the right into one upward, of 0.1 m at about 460 pixels a metre.
  expect(Math.abs(moved.x - rest.x)).toBeLessThan(2);
  expect(Math.abs(rest.y - moved.y - 46)).toBeLessThan(3);
  for (const ink of [...rest.inks, ...moved.inks]) expect([1, 2]).toContain(ink);
  expect(errors).toEqual([]);
});

it('opens the exported built-in character, animates her, and tints her shadows by the ramp', async () => {
  await tool('tsx', 'tsx', ['scripts/mascot.ts', '--out', join(site, 'kit.glb')], root);
  onTestFinished(() => rmSync(join(site, 'kit.glb')));
  const { picture, set, status, errors } = await open();
  expect(await status()).toMatch(/^Drop/);
  await set('#light', 0);
  const lit = await picture('three-kit');
  expect((await picture('three-kit-later', 3)).likeness(lit)).toBeLessThan(0.95);
  await set('#light', 180);
  const unlit = await picture('three-kit-behind');

  // Multiplying in linear light is close to multiplying sRGB values, as sRGB is close to a power law.
  const tinted = (color) => color.map((value, channel) => (value * shadow[channel]) / 255);
  const figure = lit.where((color) => !isNear(color, sky));
  const turned = figure.filter(([x, y]) => isNear(unlit.at(x, y), tinted(lit.at(x, y)), 5));
  expect(figure.length).toBeGreaterThan(0.15 * 256 * 256);
  expect(turned.length / figure.length).toBeGreaterThan(0.4);
  expect(errors).toEqual([]);
});

it('says how to get a model, names a file that does not open, and opens a dropped one', async () => {
  const { picture, set, status, drop } = await open();
  expect(await status()).toContain('mascot --out examples/three/public/kit.glb');
  await drop('<b>notes.glb', Buffer.from('not a model'));
  expect(await status()).toMatch(/^<b>notes\.glb did not open: ./);
  await drop('puppet.glb', createPuppet());
  expect(await status()).toMatch(/^Drop/);
  await set('#light', 0);
  expect(quarters(await picture('three-dropped'))).toEqual(['lit', 'lit', 'lit', 'lit']);
});

describeWithSamples('with sample models', () => {
  it('turns a VRM 0.x round, and shadows the side of its face that is away from the light', async () => {
    copyFileSync(samplePath('characters/godette/Godette_vrm_v4.vrm'), join(site, 'godette.vrm'));
    const { picture, set, errors } = await open('?model=godette.vrm');
    await set('#light', 0);
    const ahead = await picture('three-godette');
    await set('#light', 90);
    const side = await picture('three-godette-side');
    const skin = ahead.where(([r, g, b], x, y) => r > 230 && g < 215 && b < 215 && Math.hypot(x - 128, y - 128) < 35);
    const darkened = (points) => points.filter(([x, y]) => side.at(x, y)[0] < 220).length / points.length;
    expect(skin.length).toBeGreaterThan(500);
    expect(darkened(skin.filter(([x]) => x < 124))).toBeGreaterThan(0.8);
    expect(darkened(skin.filter(([x]) => x > 134))).toBeLessThan(0.1);
    expect(errors).toEqual([]);
  });
});
