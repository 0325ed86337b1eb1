import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@celkit/gpu-test/browser';
import { missingForFirefox, withFirefox } from '@celkit/gpu-test/firefox';
import { decode } from 'fast-png';
import { build, preview } from 'vite';
import { expect, it, onTestFinished } from 'vitest';

const missing = missingForFirefox();
if (missing) console.warn(`The page was not checked in Firefox: ${missing}`);

const viewport = { width: 700, height: 400 };

async function serveSite() {
  const outDir = mkdtempSync(join(tmpdir(), 'celkit-firefox-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  const config = { root: fileURLToPath(new URL('../..', import.meta.url)), logLevel: 'silent', build: { outDir } };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

/** What a visitor first sees. It keeps to the calls that Puppeteer and Playwright share. */
async function visit(page, url) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.waitForFunction(() => !document.querySelector('[aria-busy], .progress'));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  errors.push(...(await page.$$eval('[role=alert]', (alerts) => alerts.map((alert) => alert.textContent))));
  expect(errors).toEqual([]);
  await page.addStyleTag({
    content: 'body * { visibility: hidden !important } .stage > canvas { visibility: visible !important }',
  });
  return decode(await (await page.$('.stage > canvas')).screenshot());
}

const colorAt = ({ data, width, channels }, x, y) => [0, 1, 2].map((at) => data[(y * width + x) * channels + at]);
const differ = (a, b) => a.some((value, at) => Math.abs(value - b[at]) > 24);

it.skipIf(missing)('draws the built-in character in Firefox as in Chromium', { timeout: 360_000 }, async () => {
  const url = await serveSite();
  const actual = await withFirefox(async (firefox) => {
    const page = await firefox.newPage();
    await page.setViewport(viewport);
    return visit(page, url);
  });
  const chromium = await launchBrowser();
  onTestFinished(() => chromium.close());
  const expected = await visit(await chromium.newPage({ viewport, reducedMotion: 'reduce' }), url);

  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  let [hers, wrong] = [0, 0];
  for (let y = 0; y < expected.height; y++) {
    for (let x = 0; x < expected.width; x++) {
      const color = colorAt(expected, x, y);
      if (!differ(color, colorAt(expected, 2, y))) continue;
      hers++;
      if (differ(color, colorAt(actual, x, y))) wrong++;
    }
  }
  expect(hers).toBeGreaterThan(5000);
  // The two place their antialiasing samples differently, and at this size much of her is edge.
  expect(wrong / hers).toBeLessThan(0.2);
});
