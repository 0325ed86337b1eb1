import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openInBrowser } from '../../../sandbox/cli/browserModule.ts';
import { aliasesFor } from '../../../scripts/threeAliases.ts';

export const backEnds = ['webgl', 'webgpu', 'webgl2'];

/** A module of `browser/` on one of the workspace's copies of three.js. A test fails if the page logs an error. */
export function usePage(name, release = 'three') {
  const opened = {};
  const errors = [];
  beforeAll(async () => {
    Object.assign(opened, await openInBrowser(new URL(`browser/${name}.ts`, import.meta.url), [], aliasesFor(release)));
    opened.page.on('pageerror', (error) => errors.push(error.message));
    opened.page.on('console', (message) => {
      const isFault = message.type() === 'error' || /GL_INVALID|WGSL|\[Invalid /.test(message.text());
      if (isFault && !message.text().includes('404')) errors.push(message.text());
    });
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => opened.close?.());
  return opened;
}
