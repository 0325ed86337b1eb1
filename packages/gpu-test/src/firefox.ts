import { type ChildProcess, spawn } from 'node:child_process';
import type { Browser } from 'puppeteer-core';
import { findCommand } from './browser.ts';

const firefox = findCommand(['firefox', 'firefox-esr', 'firefox.exe'], 'CELKIT_FIREFOX');
/** On Linux, a headless Firefox has no WebGL. */
const needsXvfb = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

/** Why Firefox cannot draw on this machine, if it cannot. */
export function missingForFirefox(): string | undefined {
  if (!firefox) return 'install Firefox, or set CELKIT_FIREFOX to its path';
  return needsXvfb && !findCommand(['Xvfb']) ? 'there is no display, so install Xvfb' : undefined;
}

/** Xvfb picks a free display, and prints its number once it is ready. */
function displayOf(xvfb: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    xvfb.stdout?.once('data', (number) => resolve(`:${String(number).trim()}`));
    xvfb.once('error', reject).once('exit', (code) => reject(new Error(`Xvfb: it stopped with code ${code}`)));
  });
}

/** Runs `use` with the installed Firefox, through Puppeteer, as Playwright drives only its own build. */
export async function withFirefox<Result>(use: (browser: Browser) => Promise<Result>): Promise<Result> {
  const { launch } = await import('puppeteer-core');
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1024x768x24'];
  const xvfb = needsXvfb ? spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] }) : undefined;
  let browser: Browser | undefined;
  try {
    browser = await launch({
      browser: 'firefox',
      executablePath: firefox,
      headless: process.platform !== 'linux',
      env: xvfb ? { ...process.env, DISPLAY: await displayOf(xvfb) } : process.env,
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'ui.prefersReducedMotion': 1 },
      timeout: 120_000,
    });
    return await use(browser);
  } finally {
    await browser?.close().catch(() => {});
    xvfb?.kill();
  }
}
