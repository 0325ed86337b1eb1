import { range } from '@celkit/gpu-test';
import { MathUtils } from 'three';

const { lerp, smoothstep } = MathUtils;

export default {
  domains: {
    weaveUv: range(-100, 100),
    footprint: (random, size, extreme) => range(0, extreme ? 100 : 0.02)(random, size, extreme),
    threads: range(1, 32),
  },
  defaults: { footprint: [0, 0], threads: 4 },
  tolerance: {
    value: 1e-3,
    reason: 'WGSL lets a cosine err by 2^-11, and a float holds thread 3000 to 1e-4 of a cycle.',
  },
  cases: [
    { name: 'is 1 in a gap', args: { weaveUv: [0.25, 0.5] }, expected: 1 },
    { name: 'is 0 on a thread', args: { weaveUv: [0.125, 0.5] }, expected: 0 },
    {
      name: 'is half faded on the way to aliasing',
      args: { weaveUv: [0, 0], footprint: [0.0625, 0.03125] },
      expected: 0.75,
    },
    {
      name: 'is flat at two pixels a thread, so makes no moiré',
      args: { weaveUv: [0, 0], footprint: [0.125, 0] },
      expected: 0.5,
    },
  ],
  reference: ({ weaveUv: [u, v], footprint, threads }) => {
    const diagonals = Math.cos(2 * Math.PI * threads * (u + v)) + Math.cos(2 * Math.PI * threads * (u - v));
    return lerp(0.5 + diagonals / 4, 0.5, smoothstep(threads * (footprint[0] + footprint[1]), 0.25, 0.5));
  },
};
