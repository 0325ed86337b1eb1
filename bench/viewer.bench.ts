import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import { runExport } from '../sandbox/cli/exportGlbRun.ts';
import { modelFiles } from '../sandbox/cli/modelFiles.ts';
import { median } from '../sandbox/src/benchmark/median.ts';
import { buildViewer } from '../scripts/build/viewer.ts';
import type { Row } from './measure.ts';
import { samplePath } from './samples.ts';

const rounds = 3;
const scripts: Record<string, string> = { 'cel-viewer': 'index.js', 'model-viewer': 'model-viewer.js' };

/** Reading the picture back waits for the GPU, which has only been told to draw it when `load` comes. */
const pageOf = (tag: string, model: string): string => `<!doctype html>
  <script type="module" src="${scripts[tag]}"></script>
  <${tag} id="viewer" src="${model}" loading="eager" style="width: 300px; height: 400px"></${tag}>
  <script>
    window.shown = new Promise((resolve, reject) => {
      viewer.addEventListener('error', ({ detail }) => reject(detail.sourceError));
      viewer.addEventListener('load', () => requestAnimationFrame(() => resolve(viewer.toDataURL() && performance.now())));
    });
  </script>`;

export default async function viewer(): Promise<Row[]> {
  const mage = samplePath('characters/kaykit-mage/Mage.glb');
  const files: Record<string, Uint8Array | string> = {
    ...(await buildViewer()),
    'model-viewer.js': readFileSync(
      new URL('../node_modules/@google/model-viewer/dist/model-viewer.min.js', import.meta.url),
    ),
    'plain.glb': readFileSync(mage),
    'exported.glb': (await runExport({ out: '', files: modelFiles(mage), images: [], motions: [] })).bytes,
  };
  const fetched = new Set<string>();
  const server = await serveLocally(({ url = '' }, response) => {
    const name = url.slice(1);
    if (!files[name]) return void response.writeHead(404).end();
    if (name.endsWith('.js')) fetched.add(name);
    response.setHeader('content-type', name.endsWith('.js') ? 'text/javascript' : 'text/html').end(files[name]);
  });

  /** In a new browser each time, so that no shader is cached. */
  const visit = async (tag: string, model: string): Promise<{ time: number; size: number }> => {
    files['page.html'] = pageOf(tag, model);
    fetched.clear();
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(`${server.url}page.html`);
      const time = await page.evaluate<number>('shown');
      return { time, size: [...fetched].reduce((sum, name) => sum + gzipSync(files[name]).length, 0) };
    } finally {
      await browser.close();
    }
  };

  try {
    const contenders = [
      ['model-viewer', 'plain.glb'],
      ['cel-viewer', 'plain.glb'],
      ['cel-viewer', 'exported.glb'],
    ];
    const visits = contenders.map((): { time: number; size: number }[] => []);
    for (let round = 0; round < rounds; round++)
      for (const [at, [tag, model]] of contenders.entries()) visits[at].push(await visit(tag, model));
    const [theirs, ...ours] = visits.map((all) => ({ size: all[0].size, time: median(all.map(({ time }) => time)) }));
    return ours.flatMap(({ size, time }, at): Row[] => {
      const work = `<cel-viewer>, the mage ${at === 0 ? 'as she comes' : 'exported'}`;
      return [
        {
          work,
          measure: "gzipped script over <model-viewer>'s",
          ratio: size / theirs.size,
          detail: `${Math.round(size / 1000)} KB against ${Math.round(theirs.size / 1000)} KB`,
        },
        {
          work,
          measure: "time to a first picture over <model-viewer>'s",
          ratio: time / theirs.time,
          detail: `${Math.round(time)} ms against ${Math.round(theirs.time)} ms`,
        },
      ];
    });
  } finally {
    await server.close();
  }
}
