import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Alias } from 'vite';
import { root } from './workspace.ts';

/** Makes a page use one of the workspace's copies of three.js, and `@celkit/three` from a built `dist` if one is given. */
export function aliasesFor(three: string, dist?: string): Alias[] {
  const folder = realpathSync(join(root, 'node_modules', three));
  const built = [
    { find: /^@celkit\/three$/, replacement: `${dist}/index.js` },
    { find: /^@celkit\/three\/(webgpu|postprocessing)$/, replacement: `${dist}/$1.js` },
  ];
  return [
    { find: /^three$/, replacement: `${folder}/build/three.module.js` },
    { find: /^three\/(webgpu|tsl)$/, replacement: `${folder}/build/three.$1.js` },
    { find: /^three\/addons/, replacement: `${folder}/examples/jsm` },
    ...(dist ? built : []),
  ];
}
