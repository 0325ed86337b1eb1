import { createReadStream } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, serveLocally } from '@celkit/gpu-test/browser';
import type { Page } from 'playwright-core';
import { type Alias, build, type Rolldown } from 'vite';

const contentTypes: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** A module of the sandbox, running in a headless browser. */
export interface BrowserModule {
  page: Page;
  /** Calls an export. What it throws is thrown here, with its message alone. */
  call<Result>(name: string, argument?: unknown): Promise<Result>;
  /** A URL from which the page can fetch a file or bytes. Nothing else of this machine is served. */
  share(content: string | Uint8Array): string;
  close(): Promise<void>;
}

async function bundle(entry: URL, alias: Alias[]): Promise<Map<string, string | Uint8Array>> {
  const result = await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'silent',
    resolve: { alias },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: fileURLToPath(entry),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'entry.js' },
      },
    },
  });
  const { output } = result as Rolldown.RolldownOutput;
  return new Map(output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]));
}

/** Bundles a module in memory with the sandbox's Vite settings, and opens it in a page of its own. */
export async function openInBrowser(
  entry: URL,
  browserFlags: string[] = [],
  alias: Alias[] = [],
): Promise<BrowserModule> {
  const launching = launchBrowser(browserFlags);
  const [browser, files] = await Promise.all([launching, bundle(entry, alias)]).catch(async (error) => {
    await (await launching).close();
    throw error;
  });
  const shared = new Map<string, string | Uint8Array>();
  const urls = new Map<string | Uint8Array, string>();
  const server = await serveLocally((request, response) => {
    const path = request.url ?? '/';
    // Isolation gives the page a precise clock.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    const content = shared.get(path);
    if (typeof content === 'string') {
      createReadStream(content)
        .on('error', () => response.destroy())
        .pipe(response);
    } else if (content) response.end(content);
    else if (path === '/') response.setHeader('content-type', 'text/html').end('<!doctype html>');
    else if (!files.has(path)) response.writeHead(404).end();
    else
      response
        .setHeader('content-type', contentTypes[extname(path)] ?? 'application/octet-stream')
        .end(files.get(path));
  });
  const page = await browser.newPage();
  await page.goto(server.url);
  // As text, so that no transpiler rewrites the import.
  await page.evaluate('import("/entry.js").then((module) => { globalThis.entry = module; })');

  return {
    page,
    async call<Result>(name: string, argument?: unknown): Promise<Result> {
      const outcome = await page.evaluate(
        async ([key, value]) => {
          try {
            const { entry: module } = globalThis as unknown as { entry: Record<string, (input: unknown) => unknown> };
            return { value: await module[key](value) };
          } catch (error) {
            return { error: (error as Error).message };
          }
        },
        [name, argument] as const,
      );
      if (outcome.error !== undefined) throw new Error(outcome.error);
      return outcome.value as Result;
    },
    share(content: string | Uint8Array): string {
      const path = urls.get(content) ?? `/shared/${crypto.randomUUID()}`;
      urls.set(content, path);
      shared.set(path, content);
      return new URL(path, server.url).href;
    },
    async close(): Promise<void> {
      await Promise.all([browser.close(), server.close()]);
    },
  };
}
