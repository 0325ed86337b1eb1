import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { hosts } from './large/hosts.ts';
import { subdivide } from './large/subdivide.ts';
import type { Cost } from './large/trace.ts';
import type { Row } from './measure.ts';
import { samplePath } from './samples.ts';

const longestHold = 200;

function holdRow(work: string, { hold, busy, time, peak }: Cost): Row {
  return {
    work,
    measure: `the main thread's longest task over ${longestHold} ms`,
    ratio: hold / longestHold,
    detail: `${hold.toFixed(0)} ms, and at most ${busy.toFixed(0)} ms of work; ${time.toFixed(0)} ms in all; ${peak.toFixed(0)} MB`,
  };
}

/** The mage at two sizes, four times apart, and a GLB of about 800,000 triangles if `CELKIT_LARGE` names one. */
export default async function large(): Promise<Row[]> {
  const mage = readFileSync(samplePath('characters/kaykit-mage/Mage.glb'));
  const [small, big] = [await subdivide(mage, 3), await subdivide(mage, 4)];
  const own = process.env.CELKIT_LARGE;
  const rows: Row[] = [];
  for (const [host, open] of Object.entries(hosts)) {
    if (own)
      rows.push({ ...holdRow(`${host}, ${basename(own)}`, await open(readFileSync(own))), target: { atMost: 1 } });
    const [less, more] = [await open(small.bytes), await open(big.bytes)];
    const work = `${host}, ${big.triangles.toLocaleString('en')} triangles`;
    const growth = (measure: string, key: keyof Cost, unit: string): Row => ({
      work,
      measure: `${measure} over that of a quarter as many`,
      ratio: more[key] / less[key],
      target: { atMost: 4 },
      detail: `${more[key].toFixed(0)} ${unit} against ${less[key].toFixed(0)} ${unit}`,
    });
    rows.push(growth('time', 'time', 'ms'), growth('peak memory', 'peak', 'MB'), holdRow(work, more));
  }
  return rows;
}
