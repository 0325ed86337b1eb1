import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { beforeAll, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { tool, useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';
import { isNear } from './picture.ts';

const scratch = useScratch();
const openPage = usePages();
const kit = join(scratch, 'kit.glb');
let site: string;

beforeAll(async () => {
  await tool('tsx', 'tsx', ['scripts/mascot.ts', '--out', kit], root);
  site = await buildExample('three', join(scratch, 'three'));
}, 300_000);

const sky = [0xc8, 0xdc, 0xf0];
/** The floor where the sun does not reach it. */
const shade = [0x70, 0x7c, 0x98];

async function open(path = '') {
  const opened = await openPage(site, { path });
  const status = () => opened.page.locator('#status', { hasNotText: 'Loading' }).textContent();
  await status();
  return { ...opened, status };
}

it('three says how to get a model, names a file that does not open, and shades and restyles one that does', async () => {
  const { page, picture, status, errors } = await open();
  expect(await status()).toContain('mascot --out examples/three/public/kit.glb');
  await page.setInputFiles('#file', { name: '<b>notes.glb', mimeType: '', buffer: Buffer.from('not a model') });
  expect(await status()).toMatch(/^<b>notes\.glb did not open: ./);
  await page.setInputFiles('#file', kit);
  expect(await status()).toMatch(/^Drop/);
  const shaded = await picture('three-kit');
  expect(shaded.where((color) => isNear(color, shade)).length).toBeGreaterThan(500);
  await page.selectOption('#look', 'ink');
  expect((await picture('three-kit-ink')).likeness(shaded)).toBeLessThan(0.95);
  expect(errors.filter((error) => !error.includes('404'))).toEqual([]);
});

describeWithSamples('with sample models', () => {
  it.runIf(thorough)('three moves a VRM by a VRMA clip', async () => {
    copyFileSync(samplePath('characters/godette/Godette_vrm_v4.vrm'), join(site, 'godette.vrm'));
    copyFileSync(samplePath('vrm/test.vrma'), join(site, 'test.vrma'));
    const { picture, status, errors } = await open('?model=godette.vrm&motion=test.vrma');
    expect(await status()).toMatch(/^Drop/);
    const start = await picture('three-godette');
    expect((await picture('three-godette-moved', 0.5)).likeness(start)).toBeLessThan(0.99);
    expect(errors).toEqual([]);
  });
});

it.runIf(thorough)('react-three-fiber shades an animated character, and follows its state', async () => {
  const built = await buildExample('react-three-fiber', join(scratch, 'fiber'));
  copyFileSync(kit, join(built, 'kit.glb'));
  const { page, picture, errors } = await openPage(built);
  const figure = async () => (await picture('fiber')).where((color) => !isNear(color, sky) && color[2] < 250).length;
  await expect.poll(figure, { timeout: 90_000, interval: 500 }).toBeGreaterThan(5000);
  const start = await picture('fiber');
  const later = await picture('fiber-later', 2);
  expect(later.likeness(start)).toBeLessThan(0.98);
  await page.selectOption('select', 'ink');
  expect((await picture('fiber-ink', 2)).likeness(later)).toBeLessThan(0.95);
  expect(errors).toEqual([]);
});
