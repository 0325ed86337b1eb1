import { range } from '@celkit/gpu-test';

export default {
  domains: { depth: range(0, 4), tapDepths: range(0, 4), threshold: range(0, 1) },
  defaults: { depth: 2, threshold: 0.1 },
  cases: [
    { name: 'is on for one deeper tap', args: { tapDepths: [2, 2, 2.2, 2] }, expected: 1 },
    { name: 'is not doubled on a thin part', args: { tapDepths: [9, 9, 2, 2] }, expected: 1 },
    { name: 'is off beside something nearer', args: { tapDepths: [1, 2, 2, 2.05] }, expected: 0 },
    { name: 'is off on a flat face with no threshold', args: { tapDepths: [2, 2, 2, 2], threshold: 0 }, expected: 0 },
  ],
  reference: ({ depth, tapDepths, threshold }: { depth: number; tapDepths: number[]; threshold: number }) =>
    Number(tapDepths.some((tap) => tap > depth + threshold)),
};
