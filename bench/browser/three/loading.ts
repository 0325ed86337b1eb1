import type { Cel, CelOptions } from '@celkit/three';
import { VRMLoaderPlugin, VRMUtils } from '@pixiv/three-vrm';
import type { Object3D } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { median } from '../../../sandbox/src/benchmark/median.ts';
import type { Row } from '../../measure.ts';

export type Shade = (root: Object3D, options?: CelOptions) => Promise<Cel>;

/** One character, as another tool wrote it and as celkit exports it. */
export type Urls = Record<'plain' | 'prepared', string>;

export const download = async (url: string): Promise<ArrayBuffer> => (await fetch(url)).arrayBuffer();

export async function load(bytes: ArrayBuffer): Promise<Object3D> {
  const { scene, userData } = await new GLTFLoader()
    .register((parser) => new VRMLoaderPlugin(parser))
    .parseAsync(bytes, '');
  if (userData.vrm) VRMUtils.rotateVRM0(userData.vrm);
  return scene;
}

/** Milliseconds that work takes, and the longest for which it keeps a timer waiting. */
async function watch<Result>(work: () => Promise<Result>): Promise<{ result: Result; time: number; hold: number }> {
  const start = performance.now();
  let [last, hold] = [start, 0];
  const tick = (): void => {
    hold = Math.max(hold, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 4);
  const result = await work();
  clearInterval(timer);
  tick();
  return { result, time: last - start, hold };
}

export async function timeLoading(celShade: Shade, urls: Urls): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [work, url, atMost] of [
    ['celShade', urls.plain, 2],
    ['celShade on an exported GLB', urls.prepared, 0.33],
  ] as const) {
    const bytes = await download(url);
    const rounds: number[][] = [];
    while (rounds.length < 5) {
      const loading = await watch(() => load(bytes));
      const shading = await watch(() => celShade(loading.result));
      shading.result.dispose();
      rounds.push([shading.time, loading.time, shading.hold, loading.hold]);
    }
    const [ours, theirs, ourHold, theirHold] = rounds[0].map((_, at) => median(rounds.map((round) => round[at])));
    const against = (a: number, b: number): string => `${a.toFixed(0)} ms against ${b.toFixed(0)} ms`;
    const detail = `${against(ours, theirs)}; the first time, ${against(rounds[0][0], rounds[0][1])}`;
    rows.push(
      { work, measure: "time over the loader's", ratio: ours / theirs, target: { atMost }, detail },
      {
        work,
        measure: "longest task over the loader's",
        ratio: ourHold / theirHold,
        detail: against(ourHold, theirHold),
      },
    );
  }
  return rows;
}
