import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import type { Browser, Page } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { Picture } from './picture.ts';

export interface OpenPage {
  page: Page;
  /** Uncaught errors, and errors on the console, which is where three.js and WebGPU report shaders. */
  errors: string[];
  /** Draws one frame at a time in seconds, and gives the viewport. With CELKIT_PICTURES set, also saves it there. */
  picture(name: string, seconds?: number): Promise<Picture>;
}

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };

/** A page draws only when told to, at the time it is told: the pixels repeat, and the CPU rests in between. */
function holdTime() {
  let now = 0;
  let waiting = new Map();
  let nextId = 1;
  const realFrame = requestAnimationFrame.bind(window);
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => {
    waiting.set(nextId, callback);
    return nextId++;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.drawFrame = async (seconds) => {
    await new Promise(realFrame);
    now = seconds * 1000;
    const due = waiting;
    waiting = new Map();
    for (const callback of due.values()) callback(now);
    await new Promise(realFrame);
  };
}

function serveFolder(folder: string) {
  return serveLocally((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = join(folder, pathname === '/' ? 'index.html' : pathname);
    try {
      const bytes = readFileSync(path);
      response.setHeader('content-type', types[extname(path)] ?? 'application/octet-stream').end(bytes);
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
}

/** One browser for a test file. The function that it gives serves a folder and opens it, until the test ends. */
export function usePages() {
  let launching: Promise<Browser> | undefined;
  afterAll(async () => (await launching)?.close());

  return async (folder: string, { path = '', width = 256, height = 256 } = {}): Promise<OpenPage> => {
    launching ??= launchBrowser();
    const page = await (await launching).newPage({ viewport: { width, height } });
    const server = await serveFolder(folder);
    onTestFinished(() => page.close().then(server.close));
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const isGpuFault = /GL_INVALID|WebGL: INVALID|WGSL|\[Invalid /.test(message.text());
      if (message.type() === 'error' || isGpuFault) errors.push(message.text());
    });
    await page.addInitScript(holdTime);
    await page.goto(server.url + path);

    const picture = async (name: string, seconds = 0): Promise<Picture> => {
      await page.evaluate((time) => window.drawFrame(time), seconds);
      const png = await page.screenshot({ style: 'aside, label { visibility: hidden }' });
      if (process.env.CELKIT_PICTURES) {
        mkdirSync(process.env.CELKIT_PICTURES, { recursive: true });
        writeFileSync(join(process.env.CELKIT_PICTURES, `${name}.png`), png);
      }
      return Picture.decode(png);
    };
    return { page, errors, picture };
  };
}
