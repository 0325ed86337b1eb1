import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** Inside the workspace a package's name means its source, so nothing needs a build first. */
export const sourceAliases: Alias[] = [
  { find: /^@celkit\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@celkit\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@celkit\/([\w-]+)\/(glsl|wgsl)\//, replacement: `${packages}/$1/$2/` },
];
