import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import type { Browser, Locator, Page } from 'playwright-core';

/** Counts WebGL calls, from outside the page's own code. */
function countCalls() {
  const calls = {};
  globalThis.calls = calls;
  const prototype = WebGLRenderingContext.prototype;
  const kinds = ['Texture', 'Buffer', 'Framebuffer', 'Renderbuffer', 'Program'];
  for (const name of [
    'drawElements',
    'compileShader',
    ...kinds.flatMap((kind) => [`create${kind}`, `delete${kind}`]),
  ]) {
    const real = prototype[name];
    calls[name] = 0;
    prototype[name] = function (...values) {
      calls[name]++;
      return real.apply(this, values);
    };
  }
  // A presented frame can then be read back without waiting for the compositor.
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, kind === 'webgl' ? { ...options, preserveDrawingBuffer: true } : options);
  };
}

/** Uses the page by the names that a person sees or hears. */
export class Visitor {
  constructor(readonly page: Page) {}

  static async arrive(browser: Browser, url: string, errors: string[], { before, ...options } = {}) {
    // Small, because drawing is done in software.
    const viewport = { width: 620, height: 320 };
    const context = await browser.newContext({ viewport, reducedMotion: 'reduce', ...options });
    const visitor = new Visitor(await context.newPage());
    visitor.page.setDefaultTimeout(60_000);
    visitor.page.on('pageerror', (error) => errors.push(error.stack));
    await context.addInitScript(countCalls);
    if (before) await context.addInitScript(before);
    await visitor.page.goto(url);
    await visitor.settle();
    return visitor;
  }

  get canvas() {
    return this.page.locator('.stage > canvas');
  }

  leave() {
    return this.page.context().close();
  }

  /** Waits until no work is in progress, and its result is drawn. */
  async settle() {
    await this.page.waitForFunction(() => !document.querySelector('[aria-busy], .progress'));
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  /** Pastes a link's fragment into the open page. */
  follow(fragment: string) {
    return this.page.evaluate(async (hash) => {
      const followed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
      location.hash = hash;
      await followed;
    }, fragment);
  }

  control(name: string, role = 'button', within: Page | Locator = this.page) {
    return within.getByRole(role, { name, exact: true });
  }

  async press(...names: string[]) {
    for (const name of names) await this.control(name).last().click();
  }

  tab(name: string) {
    return this.control(name, 'tab').click();
  }

  choose(name: string, label: string) {
    return this.control(name, 'combobox').last().selectOption({ label });
  }

  async type(name: string, value: number) {
    await this.control(`${name} value`, 'spinbutton').fill(String(value));
    await this.page.keyboard.press('Tab');
  }

  async drag(target: Locator, from: number[], to: number[]) {
    await target.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await target.boundingBox();
    await this.page.mouse.move(x + from[0] * width, y + from[1] * height);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
    await this.page.mouse.up();
  }

  async drop(files: Record<string, Uint8Array | string>, target = this.canvas) {
    const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    await target.evaluate((element, list) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of list) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
      }
      element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, entries);
    await this.settle();
  }

  async download(...presses: string[]) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press(...presses)]);
    return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
  }

  async savedLook() {
    return JSON.parse(new TextDecoder().decode((await this.download('Save', 'Look')).bytes));
  }

  async shareLink() {
    await this.press('Share');
    const link = await this.control('Link', 'textbox').inputValue();
    await this.press('Close');
    return link;
  }

  subject() {
    return this.page.locator('.subject').textContent();
  }

  calls() {
    return this.page.evaluate(() => globalThis.calls);
  }

  /** What the canvas shows, as RGBA. */
  async picture() {
    await this.settle();
    const url = await this.canvas.evaluate((canvas) => canvas.toDataURL());
    return decode(Buffer.from(url.split(',')[1], 'base64'));
  }
}

/** How many pixels differ visibly, between two shares of the width. */
export function changed(a, b, left = 0, right = 1) {
  if (a.width !== b.width || a.height !== b.height) throw new Error('The pictures differ in size');
  let count = 0;
  for (let pixel = 0; pixel < a.width * a.height; pixel++) {
    const share = (pixel % a.width) / a.width;
    const differs = [0, 1, 2].some(
      (channel) => Math.abs(a.data[4 * pixel + channel] - b.data[4 * pixel + channel]) > 8,
    );
    if (differs && share >= left && share < right) count++;
  }
  return count;
}

export function pixelAt({ data, width, height }, x: number, y: number) {
  const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
  return [...data.subarray(at, at + 4)];
}
