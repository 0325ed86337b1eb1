import type { Chunk } from './chunk.ts';
import { valueTypes } from './chunk.ts';
import type { Arguments, Value } from './gpu.ts';

/** Makes one argument of `size` components. With `extreme` set, it favours range ends and degenerate values. */
export type Domain = (random: () => number, size: number, extreme: boolean) => Value;

function pick<T>(random: () => number, options: readonly T[]): T {
  return options[Math.floor(random() * options.length)];
}

/** Each component lies between `min` and `max`. */
export function range(min: number, max: number): Domain {
  const notable = [min, max, (min + max) / 2, Math.min(Math.max(0, min), max), Math.min(Math.max(1, min), max)];
  return (random, size, extreme) => {
    if (extreme && random() < 0.4) return new Array(size).fill(pick(random, notable));
    return Array.from({ length: size }, () => (extreme ? pick(random, notable) : min + random() * (max - min)));
  };
}

/** A unit vector. Its extremes are the axes, which make parallel and opposite pairs, and zero. */
export const direction: Domain = (random, size, extreme) => {
  if (extreme) {
    const axis = Math.floor(random() * (size + 1));
    const sign = pick(random, [-1, 1]);
    return Array.from({ length: size }, (_, index) => (index === axis ? sign : 0));
  }
  const vector = Array.from({ length: size }, () => random() * 2 - 1);
  return vector.map((component) => component / Math.hypot(...vector));
};

export function oneOf(...options: Value[]): Domain {
  return (random) => pick(random, options);
}

function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Seeded calls in which each argument is extreme with the given chance, rounded as the GPU will see them. */
export function sweep(chunk: Chunk, domains: Record<string, Domain>, count: number, chance: number): Arguments[] {
  const random = seededRandom(count + Math.round(chance * 1000));
  return Array.from({ length: count }, () => {
    const call: Arguments = {};
    for (const { name, type } of chunk.parameters) {
      if (!domains[name]) throw new Error(`${chunk.name}: no domain for ${name}`);
      const value = domains[name](random, valueTypes[type].size, random() < chance);
      const rounded = Array.from(typeof value === 'number' ? [value] : value, Math.fround);
      call[name] = type === 'float' ? rounded[0] : rounded;
    }
    return call;
  });
}
