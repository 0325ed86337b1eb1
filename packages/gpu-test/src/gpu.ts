import type { Page } from 'playwright-core';
import { serveLocally, sharedBrowser } from './browser.ts';
import { type Chunk, valueTypes } from './chunk.ts';
import { buildHarness, callsPerRow } from './harness.ts';
import { type Job, runWebGl, runWebGpu } from './inPage.ts';

export const apis = ['webgl1', 'webgl2', 'webgpu'] as const;
export type Api = (typeof apis)[number];
export type Value = number | ArrayLike<number>;
export type Arguments = Record<string, Value>;

export interface Gpu {
  /** Calls the chunk once for each set of arguments on each API. A result is the list of its components. */
  run(chunk: Chunk, calls: Arguments[]): Promise<Record<Api, number[][]>>;
  /** Rejects with the compiler's log unless a whole fragment shader, or WGSL module, compiles. */
  compile(language: 'glsl' | 'wgsl', source: string): Promise<void>;
  page(): Promise<Page>;
}

export function components(value: Value): number[] {
  return typeof value === 'number' ? [value] : Array.from(value);
}

function packArguments(chunk: Chunk, calls: Arguments[], slots: number, rows: number): string {
  const packed = new Float32Array(rows * callsPerRow * slots * 4);
  for (const [index, call] of calls.entries()) {
    const stray = Object.keys(call).find((key) => !chunk.parameters.some(({ name }) => name === key));
    if (stray) throw new Error(`${chunk.name} has no argument ${stray}`);
    const values = chunk.parameters.flatMap(({ name, type }) => {
      const list = components(call[name] ?? []);
      if (list.length !== valueTypes[type].size) throw new Error(`${chunk.name}: ${name} needs a ${type}`);
      return list;
    });
    packed.set(values, index * slots * 4);
  }
  return Buffer.from(packed.buffer).toString('base64');
}

async function openPage(): Promise<Page> {
  const server = await serveLocally((_, response) => response.setHeader('content-type', 'text/html').end());
  try {
    const tab = await (await sharedBrowser()).newPage();
    await tab.goto(server.url);
    return tab;
  } finally {
    await server.close();
  }
}

let opening: Promise<Page> | undefined;

/** One page for all the test files that a worker runs, opened on first use. */
export function useGpu(): Gpu {
  const page = (): Promise<Page> => {
    opening ??= openPage();
    return opening;
  };
  const submit = async (language: 'glsl' | 'wgsl', job: Job): Promise<string> =>
    language === 'glsl' ? (await page()).evaluate(runWebGl, job) : (await page()).evaluate(runWebGpu, job);

  return {
    page,
    async compile(language: 'glsl' | 'wgsl', source: string): Promise<void> {
      await submit(language, { source });
    },
    async run(chunk: Chunk, calls: Arguments[]): Promise<Record<Api, number[][]>> {
      const { slots, glsl100, glsl300, wgsl } = buildHarness(chunk);
      const rows = Math.ceil(calls.length / callsPerRow);
      const packed = { base64: packArguments(chunk, calls, slots, rows), slots, rows, columns: callsPerRow };
      const { size } = valueTypes[chunk.returns];
      const results = async (language: 'glsl' | 'wgsl', source: string): Promise<number[][]> => {
        const bytes = Uint8Array.from(Buffer.from(await submit(language, { source, calls: packed }), 'base64'));
        const floats = new Float32Array(bytes.buffer);
        return calls.map((_, index) => Array.from(floats.subarray(index * 4, index * 4 + size)));
      };
      return {
        webgl1: await results('glsl', glsl100),
        webgl2: await results('glsl', glsl300),
        webgpu: await results('wgsl', wgsl),
      };
    },
  };
}
