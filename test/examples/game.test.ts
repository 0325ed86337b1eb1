import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { tool, useScratch } from '../packaging/project.ts';
import { buildExample } from './build.ts';
import { usePages } from './pages.ts';

const scratch = useScratch();
const openPage = usePages();

function countPrograms() {
  const { linkProgram } = WebGL2RenderingContext.prototype;
  window.linked = 0;
  WebGL2RenderingContext.prototype.linkProgram = function (program) {
    window.linked++;
    linkProgram.call(this, program);
  };
}

it('is played: Kit takes the sword, an enemy flashes and dissolves, night falls, and nothing compiles meanwhile', async () => {
  const site = await buildExample('game', join(scratch, 'game'));
  await tool('tsx', 'tsx', ['scripts/mascot.ts', '--out', join(site, 'kit.glb')], root);
  const { page, picture, errors } = await openPage(site, { path: '?enemies=1', width: 240, height: 160 });
  const warnings = [];
  page.on('console', (message) => message.text().startsWith('celkit:') && warnings.push(message.text()));
  const status = () => page.locator('#status', { hasNotText: 'Loading' }).textContent();
  let seconds = 0;
  const play = (name, more) => {
    seconds += more;
    return picture(`game-${name}`, seconds);
  };
  const white = (shot) => shot.where((color) => Math.min(...color) > 235).length;
  const brightness = (shot) => shot.where(([, green]) => green > 110).length;

  expect(await status()).toBe('Pick up the sword.');
  const start = await play('start', 0);
  await page.evaluate(countPrograms);
  await page.keyboard.down('ArrowDown');
  await play('armed', 0.4);
  await page.keyboard.up('ArrowDown');
  expect(await status()).toBe('0 beaten, 1 left.');
  await page.keyboard.down('ArrowLeft');
  for (let step = 0; step < 2; step++) await play('walking', 0.5);
  const near = await play('near', 0.25);
  await page.keyboard.up('ArrowLeft');

  await page.keyboard.press('Space');
  expect(white(await play('flash', 0.01))).toBeGreaterThan(white(near) + 300);
  expect(white(await play('hurt', 0.5))).toBeLessThan(white(near) + 100);
  await page.keyboard.press('Space');
  const whole = await play('beaten', 0.3);
  expect((await play('dissolving', 0.5)).likeness(whole)).toBeLessThan(0.99);
  await play('gone', 0.5);
  expect(await status()).toBe('1 beaten, 0 left.');

  for (let press = 0; press < 4; press++) await page.keyboard.press('KeyT');
  expect(brightness(await play('night', 0.1))).toBeLessThan(0.3 * brightness(start));
  expect([await page.evaluate(() => window.linked), errors, warnings]).toEqual([0, [], []]);
}, 400_000);
