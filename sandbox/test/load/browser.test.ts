import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeWithSamples, samplePath } from '@celkit/gpu-test';
import { type LocalServer, launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import type { Browser, Page } from 'playwright-core';
import sharp from 'sharp';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sourceAliases } from '../../../vite.shared.ts';
import { glb } from './gltfFiles.ts';
import { png, zip } from './helpers.ts';
import { ktx2 } from './imageFiles.ts';
import { pmx } from './mmdFiles.ts';

const routes = { '/': '<!doctype html>' };
const types = { js: 'text/javascript', wasm: 'application/wasm' };
const requests = [];
let browser: Browser;
let page: Page;
let home: LocalServer;
let other: LocalServer;

function respond(request, response) {
  const route = routes[request.url];
  requests.push(`http://${request.headers.host}${request.url}`);
  const headers = {
    'access-control-allow-origin': '*',
    'content-type': types[request.url.split('.').at(-1)] ?? 'text/html',
  };
  if (route?.location) response.writeHead(302, { ...headers, ...route }).end();
  else response.writeHead(route ? 200 : 404, headers).end(route);
}

beforeAll(async () => {
  const input = fileURLToPath(new URL('./worker.ts', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input, output: { entryFileNames: 'worker.js' } },
    },
  });
  for (const { fileName, code, source } of output) routes[`/${fileName}`] = code ?? source;
  [home, other, browser] = await Promise.all([serveLocally(respond), serveLocally(respond), launchBrowser()]);
  page = await browser.newPage();
  await page.goto(home.url);
});

afterAll(() => Promise.all([browser?.close(), home?.close(), other?.close()]));

const inWorker = (...message) =>
  page.evaluate(
    (data) =>
      new Promise((resolve, reject) => {
        globalThis.worker ??= new Worker('/worker.js', { type: 'module' });
        worker.onmessage = (event) => resolve(event.data);
        worker.onerror = (event) => reject(event.message);
        worker.postMessage(data);
      }),
    message,
  );

const rgba = [200, 100, 50, 255, 201, 99, 51, 1, 3, 250, 128, 7, 90, 91, 92, 128];
const square = () => sharp(Uint8Array.from(rgba), { raw: { width: 2, height: 2, channels: 4 } });

it('fetches the transcoder for a KTX2, and not before', async () => {
  await inWorker('decode', [...png(1, 2, 3, 4)]);
  expect(requests.join()).not.toContain('basis');
  expect(await inWorker('decode', [...ktx2({ width: 1, height: 1, colors: [[9, 80, 7, 60]] })])).toEqual([
    9, 80, 7, 60,
  ]);
});

it('decodes WebP exactly, even under low alpha', async () => {
  expect(await inWorker('decode', [...(await square().webp({ lossless: true }).toBuffer())])).toEqual(rgba);
});

it('decodes JPEG as stored, whatever its profile and orientation say', async () => {
  const jpeg = square().removeAlpha().withMetadata({ orientation: 6, icc: 'p3' }).jpeg({ chromaSubsampling: '4:4:4' });
  const bytes = await jpeg.toBuffer();
  const stored = await sharp(bytes, { ignoreIcc: true }).ensureAlpha().raw().toBuffer();
  expect(await inWorker('decode', [...bytes])).toEqual([...stored].map((value) => expect.closeTo(value, -0.7)));
});

it('opens a zip with a WebP-textured GLB', async () => {
  const webp = await square().webp({ lossless: true }).toBuffer();
  const data = glb(({ json, primitive, texture }) => {
    primitive.material = 0;
    json.materials = [
      {
        pbrMetallicRoughness: { baseColorTexture: { index: texture(webp) } },
        normalTexture: { index: texture('n.png') },
      },
    ];
    json.textures[0] = { extensions: { EXT_texture_webp: { source: 0 } } };
    json.extensionsRequired = ['EXT_texture_webp'];
  });
  routes['/m.zip'] = zip([
    { name: 'a.glb', data },
    { name: 'n.png', data: png(1, 2, 3, 0) },
  ]);
  expect(await inWorker('open', '/m.zip')).toEqual({
    triangles: 1,
    texels: [rgba.slice(0, 4), [1, 2, 3, 0]],
    warnings: [],
  });
});

it("follows no texture's redirect to another origin, from the page's origin or any other", async () => {
  routes['/a.pmx'] = pmx({ textures: ['moved.png'], materials: [{ texture: 0 }] });
  routes['/target.png'] = png(1, 2, 3, 4);
  for (const [from, to] of [
    [home, other],
    [other, home],
  ]) {
    routes['/moved.png'] = { location: `${to.url}target.png` };
    expect(await inWorker('open', `${from.url}a.pmx`)).toMatchObject({
      texels: [],
      warnings: [expect.stringContaining('moved.png')],
    });
  }
  expect(requests.filter((url) => url.endsWith('target.png'))).toEqual([]);
});

describeWithSamples('compressed samples in a worker', () => {
  it.each([
    ['MorphPrimitivesTest/glTF-Draco', ['MorphPrimitivesTest.gltf', 'MorphPrimitivesTest.bin', 'uv_texture.jpg'], 32],
    ['BoxMeshopt', ['BoxMeshopt.glb'], 12],
  ])('loads %s', async (folder, names, triangles) => {
    for (const name of names) routes[`/${name}`] = readFileSync(samplePath('gltf', folder, name));
    expect(await inWorker('open', `/${names[0]}`)).toMatchObject({ triangles, warnings: [] });
  });
});
