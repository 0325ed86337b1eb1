import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  args: { name?: string };
  /** Microseconds by the clock, and of the thread's own running. */
  dur?: number;
  tdur?: number;
}

export interface Cost {
  /** Milliseconds from start to end. */
  time: number;
  /** The main thread's longest task, in milliseconds by the clock and of its own running. */
  hold: number;
  busy: number;
  /** The most that the page's process held, in MB, workers included. Only Linux tells. */
  peak: number;
}

function peakOf(pid: number): number {
  if (process.platform !== 'linux') return Number.NaN;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

/** What some work costs a browser's only page. */
export async function trace(page: Page, work: () => Promise<unknown>): Promise<Cost> {
  const browser = page.context().browser() as Browser;
  await browser.startTracing(page, { categories: ['toplevel'] });
  const start = performance.now();
  await work();
  const time = performance.now() - start;
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threads = new Set(events.filter(({ args }) => args.name === 'CrRendererMain').map(({ tid }) => tid));
  const tasks = events.filter(({ tid, tdur }) => threads.has(tid) && tdur);
  const longest = (key: 'dur' | 'tdur'): TraceEvent => tasks.reduce((a, b) => ((b[key] ?? 0) > (a[key] ?? 0) ? b : a));
  const [held, busiest] = [longest('dur'), longest('tdur')];
  return { time, hold: (held.dur ?? 0) / 1000, busy: (busiest.tdur ?? 0) / 1000, peak: peakOf(busiest.pid) };
}
