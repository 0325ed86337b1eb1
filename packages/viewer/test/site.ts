import { serveLocally, sharedBrowser } from '@celkit/gpu-test/browser';
import { onTestFinished } from 'vitest';
import { Picture } from '../../../test/examples/picture.ts';

const types = { js: 'text/javascript', wasm: 'application/wasm', html: 'text/html' };

/** Counts contexts and pictures, and keeps each viewer's events. */
function spy() {
  Object.assign(window, { contexts: [], pictures: 0, events: [] });
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === 'webgl2' && !contexts.includes(context)) contexts.push(context);
    return context;
  };
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...parameters) {
    window.pictures++;
    drawImage.apply(this, parameters);
  };
  for (const type of ['progress', 'load', 'error']) {
    const keep = ({ target, detail }) => target.localName === 'cel-viewer' && events.push({ ...detail, type });
    document.addEventListener(type, keep, true);
  }
  window.nextFrames = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  };
  /** The number of pictures drawn over some frames. */
  window.drawnIn = async (count) => {
    const before = pictures;
    await nextFrames(count);
    return pictures - before;
  };
  window.atRest = async () => {
    while ((await drawnIn(3)) > 0);
  };
}

/** Serves files under a sub-path and opens `index.html`, until the test ends. */
export async function visit(files: Record<string, Uint8Array | string>, options = {}) {
  const requests: string[] = [];
  const server = await serveLocally(({ url }, response) => {
    const name = decodeURIComponent(url.replace('/sub/path/', '')) || 'index.html';
    if (!(name in files)) return response.writeHead(name === '/favicon.ico' ? 204 : 404).end();
    requests.push(name);
    response.setHeader('content-type', types[name.split('.').pop()] ?? 'application/octet-stream').end(files[name]);
  });
  const page = await (await sharedBrowser()).newPage({ viewport: { width: 320, height: 240 }, ...options });
  onTestFinished(() => page.close().then(server.close));
  page.setDefaultTimeout(100_000);
  const [errors, warnings] = [[], []];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(server.url)) errors.push(request.url());
  });
  page.on('console', (message) => {
    const text = message.text();
    if (
      (message.type() === 'error' && !/status of 404/.test(text)) ||
      /Too many active|GL_INVALID|WebGL: INVALID/.test(text)
    )
      errors.push(text);
    else if (/^(celkit|<cel-viewer>)/.test(text)) warnings.push(text);
  });
  await page.addInitScript(spy);
  await page.goto(`${server.url}sub/path/`);
  return {
    page,
    errors,
    warnings,
    requests,
    loaded: (count = 1) =>
      page.waitForFunction((least) => {
        const failure = events.find(({ type }) => type === 'error');
        if (failure) throw failure.sourceError;
        return events.filter(({ type }) => type === 'load').length >= least;
      }, count),
    picture: async (selector = 'cel-viewer') => Picture.decode(await page.locator(selector).first().screenshot()),
  };
}
