import { median } from '../sandbox/src/benchmark/median.ts';

export interface Row {
  work: string;
  /** What the ratio compares, such as "bitmap-sdf's time over ours". */
  measure: string;
  ratio: number;
  target?: { atLeast: number } | { atMost: number };
  /** The raw figures behind the ratio. */
  detail: string;
}

/** Each `bench/*.bench.ts` exports one of these as its default. */
export type Benchmark = () => Promise<Row[]>;

/** Median milliseconds of each contender. They take turns, so that a busy machine slows all alike. */
export async function timeInterleaved(contenders: (() => unknown)[], rounds: number): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) {
      const start = performance.now();
      await run();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}
