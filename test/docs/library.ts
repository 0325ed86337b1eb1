import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Chunk, listChunks, readChunk } from '@celkit/gpu-test';
import { publicPackages, root } from '../../scripts/workspace.ts';

export const chunks = new Map<string, Chunk>(
  publicPackages()
    .filter((name) => existsSync(join(root, 'packages', name, 'glsl')))
    .flatMap((name) => listChunks(name).map((chunk) => [chunk, readChunk(name, chunk)])),
);

/** What the packages export, and from where. */
export const exported = new Map<string, { from: string; value: unknown }>();
for (const name of [...publicPackages(), 'gltf-io']) {
  for (const [key, value] of Object.entries(await import(`../../packages/${name}/src/index.ts`))) {
    if (!exported.has(key)) exported.set(key, { from: `@celkit/${name}`, value });
  }
}

export const parameterSets = [...exported.values()].map(({ value }) => value).filter((value) => value.schema);
