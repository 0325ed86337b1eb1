import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as SdfGen from '@celkit/sdf-gen';
import sharp from 'sharp';
import { median } from '../sandbox/src/benchmark/median.ts';
import { bundle } from '../scripts/build/bundle.ts';
import { type Row, timeInterleaved } from './measure.ts';
import { samplePath } from './samples.ts';

type Library = typeof SdfGen;

const peerScript = fileURLToPath(new URL('./sdfPeer.mjs', import.meta.url));
const ms = (time: number): string => `${time.toFixed(0)} ms`;

async function scaled(file: string, side: number): Promise<SdfGen.Mask> {
  return { data: await sharp(file).resize(side, side).extractChannel(0).raw().toBuffer(), width: side, height: side };
}

/** Runs a script in a new process, which reports its own CPU time (ms) and peak memory (MB) as it exits. */
function runScript(...args: string[]): { cpu: number; memory: number } {
  const report = `process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;
  const output = execFileSync(process.execPath, ['--import', `data:text/javascript,${report}`, ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const usage: NodeJS.ResourceUsage = JSON.parse(output.slice(output.lastIndexOf('{')));
  return { cpu: (usage.userCPUTime + usage.systemCPUTime) / 1000, memory: usage.maxRSS / 1024 };
}

function cpuTime(run: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return median(times);
}

function fastest(run: () => unknown, runs: number): number {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return Math.min(...times);
}

async function distanceRows({ signedDistance }: Library, masks: string): Promise<Row[]> {
  const { peerDistance } = await import(pathToFileURL(peerScript).href);
  const mask = await scaled(join(masks, '05.png'), 2048);
  const large = await scaled(join(masks, '05.png'), Math.round(2048 * Math.sqrt(10)));
  const noise = { ...mask, data: mask.data.map((_, i) => Math.imul(Math.imul(i, i + 0x9e3779b1), 0x85ebca6b) >>> 24) };
  // Results that are kept leave nothing to reuse, so each new one pays for fresh pages from the system.
  const kept: unknown[] = [];
  const [peer, ours, subTexel] = await timeInterleaved(
    [
      () => kept.push(peerDistance(mask)),
      () => kept.push(signedDistance(mask)),
      () => kept.push(signedDistance(mask, { subTexel: true })),
    ],
    7,
  );
  kept.length = 0;
  const [peerBest, ourBest] = [fastest(() => peerDistance(mask), 7), fastest(() => signedDistance(mask), 40)];
  const [peerNoise, ourNoise] = await timeInterleaved([() => peerDistance(noise), () => signedDistance(noise)], 3);
  // The small results are kept, so that both sides pay for as much fresh memory.
  const tenSmall = cpuTime(() => Array.from({ length: 10 }, () => signedDistance(mask)));
  const oneLarge = cpuTime(() => signedDistance(large));
  const beside = (work: string, theirs: number, time: number): Row => ({
    work,
    measure: "bitmap-sdf's time over ours",
    ratio: theirs / time,
    detail: `${ms(theirs)}, ${ms(time)}`,
  });
  return [
    { ...beside('signedDistance, a face mask at 2048², into fresh memory', peer, ours), target: { atLeast: 10 } },
    beside('signedDistance, the same at the best of each, when memory is reused', peerBest, ourBest),
    beside('signedDistance, into fresh memory with subTexel', peer, subTexel),
    beside('signedDistance, noise at 2048² (the worst case)', peerNoise, ourNoise),
    {
      work: `signedDistance, ten times the texels (${large.width}²)`,
      measure: 'its CPU time over that of ten at 2048²',
      ratio: oneLarge / tenSmall,
      target: { atMost: 1.5 },
      detail: `${ms(oneLarge)}, ${ms(tenSmall)}`,
    },
  ];
}

async function mergeRows(cli: string, masks: string, scratch: string): Promise<Row[]> {
  const out = join(scratch, 'out.png');
  const cpu: number[][] = [[], []];
  const [peer, ours] = await timeInterleaved(
    [
      () => cpu[0].push(runScript(peerScript, masks, out).cpu),
      () => cpu[1].push(runScript(cli, 'merge', masks, '--out', out).cpu),
    ],
    5,
  );
  const large: Buffer[] = [];
  for (let i = 1; i <= 9; i++) {
    large.push(
      await sharp(join(masks, `0${i}.png`))
        .resize(4096, 4096)
        .ensureAlpha()
        .png()
        .toBuffer(),
    );
  }
  const [few, many] = [1, 10].map((copies) => {
    const folder = join(scratch, `copies-${copies}`);
    mkdirSync(folder);
    for (let i = 0; i < 9 * copies; i++) writeFileSync(join(folder, `${i}.png`), large[Math.floor(i / copies)]);
    return runScript(cli, 'merge', folder, '--out', out);
  });
  return [
    {
      work: 'sdf-gen merge, nine masks at 1024², whole command',
      measure: 'the time of the same merge over bitmap-sdf and sharp, over ours',
      ratio: peer / ours,
      target: { atLeast: 4 },
      detail: `${ms(peer)}, ${ms(ours)}; CPU ${ms(median(cpu[0]))}, ${ms(median(cpu[1]))}`,
    },
    {
      work: 'sdf-gen merge, 90 RGBA masks at 4096²',
      measure: 'peak memory over 1 GB',
      ratio: many.memory / 1024,
      target: { atMost: 1 },
      detail: `${many.memory.toFixed(0)} MB and CPU ${ms(many.cpu)}; nine masks ${few.memory.toFixed(0)} MB and ${ms(few.cpu)}`,
    },
  ];
}

async function bakeRow({ bakeFaceMap }: Library): Promise<Row> {
  const { head, shapes } = await import(new URL('../packages/sdf-gen/test/heads.ts', import.meta.url).href);
  const [usual, tenfold] = [60, 190].map((rows) => head({ ...shapes.anime, rows, columns: rows }));
  const times = await timeInterleaved([() => bakeFaceMap(usual), () => bakeFaceMap(tenfold, { size: 1619 })], 7);
  return {
    work: 'bakeFaceMap, ten times the triangles and texels',
    measure: `its time over that of ${usual.indices.length / 3} triangles at 512²`,
    ratio: times[1] / times[0],
    target: { atMost: 15 },
    detail: `${ms(times[1])}, ${ms(times[0])}`,
  };
}

/** Measures the package as it ships: bundled, and without a TypeScript loader's start-up. */
export default async function benchmark(): Promise<Row[]> {
  const masks = samplePath('face-masks/face');
  // Inside the package, so that the bundle finds its dependencies.
  const cache = fileURLToPath(new URL('../packages/sdf-gen/node_modules/.cache', import.meta.url));
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'bench-'));
  try {
    writeFileSync(join(scratch, 'package.json'), '{"type":"module"}');
    await bundle('sdf-gen', scratch);
    const library: Library = await import(pathToFileURL(join(scratch, 'index.js')).href);
    const merging = await mergeRows(join(scratch, 'cli.js'), masks, scratch);
    return [...(await distanceRows(library, masks)), ...merging, await bakeRow(library)];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
