import { range } from '@celkit/gpu-test';

export default {
  domains: { metallic: range(0, 1), metalDiffuse: range(0, 1) },
  defaults: { metalDiffuse: 0 },
  cases: [
    { name: 'is 0.96 on what is not metal', args: { metallic: 0 }, expected: 0.96 },
    { name: 'is 0 on metal', args: { metallic: 1 }, expected: 0 },
    { name: 'leaves metal its share', args: { metallic: 1, metalDiffuse: 0.5 }, expected: 0.48 },
  ],
};
