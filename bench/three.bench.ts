import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseGltf, writeGlb } from '@celkit/gltf-io';
import { openInBrowser } from '../sandbox/cli/browserModule.ts';
import { runExport } from '../sandbox/cli/exportGlbRun.ts';
import { modelFiles } from '../sandbox/cli/modelFiles.ts';
import { aliasesFor } from '../scripts/threeAliases.ts';
import type { Row } from './measure.ts';
import { samplePath } from './samples.ts';

const out = new URL('./out/', import.meta.url);

async function exported(path: string): Promise<Uint8Array> {
  return (await runExport({ out: '', files: modelFiles(path), images: [], motions: [] })).bytes;
}

/** An export as any other tool would have written it: without its last node, which holds the preparation. */
async function unprepared(bytes: Uint8Array): Promise<Uint8Array> {
  const gltf = await parseGltf(bytes.slice());
  gltf.json.nodes?.pop();
  gltf.json.scenes?.[0].nodes?.pop();
  return writeGlb(gltf);
}

export default async function three(): Promise<Row[]> {
  const gene = await exported(samplePath('characters/gene/Gene_light.pmx'));
  const godette = samplePath('characters/godette/Godette_vrm_v4.vrm');
  const characters = {
    Gene: { plain: await unprepared(gene), prepared: gene },
    Godette: { plain: readFileSync(godette), prepared: await exported(godette) },
  };
  const all: Row[] = [];
  mkdirSync(out, { recursive: true });
  // three-vrm's node material does not load with later releases.
  for (const [backEnd, release] of Object.entries({ WebGL: 'three', WebGPU: 'three-oldest' })) {
    const { call, share, close } = await openInBrowser(
      new URL(`./browser/three/on${backEnd}.ts`, import.meta.url),
      [],
      aliasesFor(release),
    );
    try {
      for (const [name, { plain, prepared }] of Object.entries(characters)) {
        // With her morph targets, a software WebGPU takes many seconds a frame, on either side.
        if (backEnd === 'WebGPU' && name === 'Gene') continue;
        const urls = { plain: share(plain), prepared: share(prepared) };
        const { rows, pictures } = await call<{ rows: Row[]; pictures: Record<string, string> }>('measure', urls);
        all.push(...rows.map((row) => ({ ...row, work: `${name} on ${backEnd}: ${row.work}` })));
        for (const [side, url] of Object.entries(pictures)) {
          const file = `three-${name}-${backEnd}-${side}.png`.toLowerCase();
          writeFileSync(new URL(file, out), Buffer.from(url.split(',')[1], 'base64'));
        }
      }
    } finally {
      await close();
    }
  }
  return all;
}
