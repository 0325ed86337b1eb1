import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sourceAliases } from '../../../vite.shared.ts';

const corners = Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
const triangle = JSON.stringify({
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
  materials: [{ name: 'Dress' }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [{ byteLength: 36, uri: `data:application/octet-stream;base64,${corners.toString('base64')}` }],
});

describe('the worker, in a browser', () => {
  const outDir = mkdtempSync(join(tmpdir(), 'celkit-worker-'));
  const closers = [() => rmSync(outDir, { recursive: true })];
  let page: import('playwright-core').Page;

  beforeAll(async () => {
    const input = fileURLToPath(new URL('../../src/open/index.ts', import.meta.url));
    const rolldownOptions = { input, preserveEntrySignatures: 'strict', output: { entryFileNames: 'open.js' } };
    await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: sourceAliases },
      worker: { format: 'es' },
      build: { outDir, assetsDir: '', minify: false, rolldownOptions },
    });
    const server = await serveLocally(({ url }, response) => {
      if (!url.endsWith('.js'))
        response
          .setHeader('content-type', 'text/html')
          .end('<script type="module">window.client = await import("/open.js")</script>');
      else response.setHeader('content-type', 'text/javascript').end(readFileSync(join(outDir, basename(url))));
    });
    const browser = await launchBrowser();
    closers.push(
      () => server.close(),
      () => browser.close(),
    );
    page = await browser.newPage();
    await page.goto(server.url);
    await page.waitForFunction('window.client');
  });

  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });

  it('opens a model with rising progress, and prepares it again with a corrected role', async () => {
    const result = await page.evaluate(async (text) => {
      const fractions = [];
      const model = { path: 'a.gltf', content: new Blob([text]) };
      const { source, prepared } = await window.client.openCharacter({ model, files: [model] }, (_, fraction) =>
        fractions.push(fraction),
      );
      const again = await window.client.prepareInWorker(source, { roles: { Dress: 'hair' } });
      return {
        fractions,
        roles: [prepared, again].map(({ parts }) => parts[0].role),
        kept: source.mesh.indices.length,
      };
    }, triangle);
    expect(result).toMatchObject({ roles: ['cloth', 'hair'], kept: 3 });
    expect(result.fractions).toEqual(result.fractions.toSorted((a, b) => a - b));
    expect(result.fractions.at(-1)).toBe(1);
  });

  it('fails one job with a plain error while another succeeds, in the one worker', async () => {
    const outcomes = await page.evaluate(async (text) => {
      const jobs = ['', text].map((content) =>
        window.client.openCharacter({ model: { path: 'b.gltf', content: new Blob([content]) }, files: [] }),
      );
      return Promise.all(jobs.map((job) => job.then(({ source }) => source.fileName, String)));
    }, triangle);
    expect(outcomes).toEqual([expect.stringMatching(/^Error: b\.gltf: .*empty/), 'b.gltf']);
    expect(page.workers()).toHaveLength(1);
  });
});
