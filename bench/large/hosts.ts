import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import { build, type Rolldown } from 'vite';
import { inBrowser } from '../inBrowser.ts';
import { type Cost, trace } from './trace.ts';

const types: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

let site: Promise<Map<string, string | Uint8Array>> | undefined;

async function buildSite(): Promise<Map<string, string | Uint8Array>> {
  const root = fileURLToPath(new URL('../../sandbox', import.meta.url));
  const built = await build({ root, logLevel: 'silent', build: { write: false, minify: false } });
  const { output } = built as Rolldown.RolldownOutput;
  return new Map(output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]));
}

/** As text, so that no transpiler rewrites it. */
const shown = (name: string): string => `new Promise((resolve, reject) => {
  const check = () => {
    const failure = document.querySelector('[role=alert]')?.textContent;
    const subject = document.querySelector('.subject')?.textContent ?? '';
    if (failure) reject(new Error(failure));
    else if (!subject.includes('${name}') || document.querySelector('[aria-busy], .progress')) setTimeout(check, 20);
    else requestAnimationFrame(() => requestAnimationFrame(resolve));
  };
  check();
})`;

/** From following a link to the model until it is drawn, in a new browser whose page shows the built-in character. */
async function page(bytes: Uint8Array): Promise<Cost> {
  site ??= buildSite();
  const files = new Map(await site).set('/large.glb', bytes);
  const server = await serveLocally(({ url = '' }, response) => {
    if (!files.has(url)) response.writeHead(404).end();
    else response.setHeader('content-type', types[extname(url)] ?? 'application/octet-stream').end(files.get(url));
  });
  const browser = await launchBrowser();
  try {
    const tab = await browser.newPage({ viewport: { width: 800, height: 450 }, reducedMotion: 'reduce' });
    await tab.goto(`${server.url}index.html`);
    await tab.evaluate(shown('Kit'));
    return await trace(tab, () => tab.evaluate(`location.hash = 'model=large.glb'; ${shown('large')}`));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

/** The call alone. Loading and drawing are three's. */
function celShade(bytes: Uint8Array): Promise<Cost> {
  return inBrowser('large', async (module) => {
    await module.call('load', module.share(bytes));
    return trace(module.page, () => module.call('shade'));
  });
}

export const hosts = { 'the page': page, celShade };
