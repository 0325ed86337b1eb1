import { beforeAll, describe, expect, it } from 'vitest';
import { type Chunk, readChunk } from './chunk.ts';
import { type Api, type Arguments, apis, components, type Gpu, useGpu, type Value } from './gpu.ts';
import { type Domain, sweep } from './sweep.ts';

export interface ChunkSpec {
  /** The documented range of each argument. */
  domains: Record<string, Domain>;
  /** Arguments that a case leaves out. */
  defaults?: Arguments;
  cases: { name: string; args: Arguments; expected: Value }[];
  /** The formula, written independently of the shaders, to compare on ordinary random arguments. */
  reference?: (args: never) => Value;
  /** Replaces 1e-4, which is absolute up to 1 and relative above. */
  tolerance?: { value: number; reason: string };
}

type Results = Record<Api, number[][]>;

function expectClose(actual: number[], expected: number[], tolerance: number, context: () => string): void {
  const close =
    actual.length === expected.length &&
    expected.every((value, index) => Math.abs(actual[index] - value) <= tolerance * Math.max(1, Math.abs(value)));
  if (!close) expect.fail(`${context()}: got ${actual.join(', ')}, expected ${expected.join(', ')}`);
}

function testChunk(gpu: Gpu, chunk: Chunk, spec: ChunkSpec): void {
  const tolerance = spec.tolerance?.value ?? 1e-4;
  const worked = spec.cases.map(({ args }) => ({ ...spec.defaults, ...args }));
  const ordinary = sweep(chunk, spec.domains, 128, 0);
  const extreme = [0.3, 0.7, 1].flatMap((chance) => sweep(chunk, spec.domains, 256, chance));
  const calls = [...worked, ...ordinary, ...extreme];
  const describeCall = (api: Api, index: number): string => `${api} with ${JSON.stringify(calls[index])}`;
  let results: Results;
  beforeAll(async () => {
    results = await gpu.run(chunk, calls);
  });
  const expectOnEveryApi = (index: number, expected: Value): void => {
    for (const api of apis) {
      expectClose(results[api][index], components(expected), tolerance, () => describeCall(api, index));
    }
  };

  for (const [index, { name, expected }] of spec.cases.entries()) it(name, () => expectOnEveryApi(index, expected));

  it(spec.reference ? 'follows its formula on random arguments' : 'agrees across APIs on random arguments', () => {
    for (const [offset, call] of ordinary.entries()) {
      const index = worked.length + offset;
      expectOnEveryApi(index, spec.reference ? spec.reference(call as never) : results.webgl1[index]);
    }
  });

  it('is finite at range ends and for degenerate vectors', () => {
    for (const api of apis) {
      const index = results[api].findIndex((result) => !result.every(Number.isFinite));
      if (index >= 0) expect.fail(`${describeCall(api, index)}: got ${results[api][index]}`);
    }
  });
}

/** Tests each `cases/<chunk>.ts` of a package on all three APIs. Returns the browser for further tests. */
export function testChunks(packageName: string, caseModules: Record<string, unknown>): Gpu {
  const gpu = useGpu();
  for (const [path, module] of Object.entries(caseModules)) {
    const name = path.replace(/^.*\/|\.ts$/g, '');
    describe(name, () => testChunk(gpu, readChunk(packageName, name), (module as { default: ChunkSpec }).default));
  }
  return gpu;
}
