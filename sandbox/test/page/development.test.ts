import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '@celkit/gpu-test/browser';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { figure } from './files.ts';
import { changed, Visitor } from './Visitor.ts';

const repository = fileURLToPath(new URL('../../..', import.meta.url));
const copy = realpathSync(mkdtempSync(join(tmpdir(), 'celkit-dev-')));
const errors: string[] = [];
let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: Awaited<ReturnType<typeof createServer>>;
let user: Visitor;
let loads = 0;

/** The tests edit files, so they work on a copy that borrows the installed packages. */
function copyWorkspace() {
  const folders = ['sandbox', ...readdirSync(join(repository, 'packages')).map((name) => join('packages', name))];
  const filter = (path) => !/[\\/](node_modules|dist|test)$/.test(path);
  for (const path of [...folders, 'scripts', 'package.json', 'vite.shared.ts']) {
    cpSync(join(repository, path), join(copy, path), { recursive: true, filter });
  }
  for (const modules of ['.', ...folders].map((folder) => join(folder, 'node_modules'))) {
    if (existsSync(join(repository, modules))) symlinkSync(join(repository, modules), join(copy, modules), 'junction');
  }
  writeFileSync(join(copy, 'sandbox/figure.glb'), figure('Figure'));
}

beforeAll(async () => {
  copyWorkspace();
  server = await createServer({
    root: join(copy, 'sandbox'),
    cacheDir: join(copy, 'cache'),
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [copy, repository] } },
  });
  [browser] = await Promise.all([launchBrowser(), server.listen()]);
  user = await Visitor.arrive(browser, `${server.resolvedUrls.local[0]}?model=figure.glb&camera=30,10`, errors);
  user.page.on('load', () => loads++);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(copy, { recursive: true, force: true });
});

it('finds every dependency at the start, so that none reloads the page later', async () => {
  await user.press('Save', 'Picture…');
  await user.type('Width', 16);
  await user.type('Height', 16);
  await user.download('Save PNG');
  const { optimized, discovered } = server.environments.client.depsOptimizer.metadata;
  expect(Object.keys(optimized)).toEqual(
    expect.arrayContaining(['three', 'fast-png', 'meshoptimizer/decoder', expect.stringContaining('draco')]),
  );
  expect([Object.keys(discovered), loads]).toEqual([[], 0]);
});

it('reloads an edited chunk in place, and shows a compile error over the last good frame', async () => {
  // An experiment that uses the same chunk must not turn the edit into a reload.
  const other = await Visitor.arrive(browser, `${server.resolvedUrls.local[0]}?experiment=shadow-band`, errors);
  await other.leave();

  const path = join(copy, 'packages/toon-diffuse/glsl/toonBand.glsl');
  const source = readFileSync(path, 'utf8');
  const [before, link] = [await user.picture(), await user.shareLink()];
  const differences = async () => changed(await user.picture(), before);
  writeFileSync(path, source.replace('return ', 'return 0.0 * '));
  await expect.poll(differences, { timeout: 60_000 }).toBeGreaterThan(500);
  const dark = await user.picture();

  writeFileSync(path, source.replace('return ', 'return nonsense * '));
  const line = source.slice(0, source.indexOf('return ')).split('\n').length;
  expect(await user.page.locator('.fault').textContent()).toMatch(new RegExp(`toonBand\\.glsl:${line}\\b.*nonsense`));
  expect(changed(await user.picture(), dark)).toBe(0);

  writeFileSync(path, source);
  await user.page.locator('.fault').waitFor({ state: 'detached' });
  expect([await differences(), await user.shareLink(), loads, errors]).toEqual([0, link, 0, []]);
});

it('lists and runs a new experiment with no other edit', async () => {
  const paint = "const c = canvas.getContext('2d'); c.fillStyle = '#f00'; c.fillRect(0, 0, 9, 9);";
  writeFileSync(join(copy, 'sandbox/experiments/red-square.js'), `export default (canvas) => { ${paint} };`);
  await user.page.locator('[aria-label="Red square"]').waitFor({ state: 'attached' });
  await user.settle();
  await user.press('Experiments', 'Red square');
  await user.page.getByRole('heading', { name: 'Red square' }).waitFor();
  expect([...(await user.picture()).data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
});
