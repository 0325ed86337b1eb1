import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serveLocally, sharedBrowser } from '@celkit/gpu-test/browser';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { Visitor } from './Visitor.ts';

const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml' };
const subPath = '/some/sub-path/';

let building: ReturnType<typeof build> | undefined;

/** Builds the static site, and serves it with `files` under a sub-path for the tests of one file. */
export function useSite(files: Record<string, Uint8Array> = {}) {
  let browser: Awaited<ReturnType<typeof sharedBrowser>>;
  let server: Awaited<ReturnType<typeof serveLocally>>;
  const errors: string[] = [];
  const visitors: Visitor[] = [];
  beforeAll(async () => {
    const root = fileURLToPath(new URL('../..', import.meta.url));
    building ??= build({ root, logLevel: 'silent', build: { write: false } });
    const [launched, built] = await Promise.all([sharedBrowser(), building]);
    browser = launched;
    const served = { ...files, ...Object.fromEntries(built.output.map((f) => [f.fileName, f.code ?? f.source])) };
    server = await serveLocally(({ url }, response) => {
      const path = url.startsWith(subPath) ? url.slice(subPath.length).split('?')[0] || 'index.html' : '';
      if (!served[path]) response.writeHead(404).end();
      else response.setHeader('content-type', types[extname(path)] ?? 'application/octet-stream').end(served[path]);
    });
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => Promise.all([...visitors.map((visitor) => visitor.leave()), server?.close()]));
  return {
    /** A new visitor, with empty storage. */
    async visit(address = '', options = {}) {
      const url = new URL(address, new URL(subPath, server.url)).href;
      visitors.push(await Visitor.arrive(browser, url, errors, options));
      return visitors.at(-1);
    },
  };
}
