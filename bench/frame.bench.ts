import { mkdirSync, writeFileSync } from 'node:fs';
import { shareCharacter } from './characters.ts';
import { inBrowser } from './inBrowser.ts';
import type { Row } from './measure.ts';

const out = new URL('./out/', import.meta.url);

export default function frame(): Promise<Row[]> {
  return inBrowser('frames', async (module) => {
    const all: Row[] = [];
    mkdirSync(out, { recursive: true });
    for (const name of ['Gene', 'Godette'] as const) {
      const { rows, pictures } = await module.call<{ rows: Row[]; pictures: Record<string, string> }>(
        'besidePeers',
        shareCharacter(module, name),
      );
      all.push(...rows.map((row) => ({ ...row, work: `${name}: ${row.work}` })));
      for (const [side, url] of Object.entries(pictures)) {
        writeFileSync(new URL(`${name.toLowerCase()}-${side}.png`, out), Buffer.from(url.split(',')[1], 'base64'));
      }
    }
    console.error('The pictures of both sides are in bench/out');
    return all;
  });
}
