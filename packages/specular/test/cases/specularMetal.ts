import { range } from '@celkit/gpu-test';

export default {
  domains: {
    base: range(0, 1),
    matcap: range(0, 1),
    metallic: range(0, 1),
    darkColor: range(0, 1),
    lightColor: range(0, 4),
    brightness: range(0, 10),
  },
  defaults: { base: [1, 0.5, 0.5], metallic: 1, darkColor: [0.4, 0.2, 0], lightColor: [1, 1, 0.8], brightness: 2.5 },
  cases: [
    { name: 'is dark under a black matcap', args: { matcap: 0 }, expected: [0.4, 0.1, 0] },
    { name: 'mixes by matcap times brightness', args: { matcap: 0.2 }, expected: [0.7, 0.3, 0.2] },
    { name: 'stops at the light colour', args: { matcap: 1 }, expected: [1, 0.5, 0.4] },
    { name: 'leaves what is not metal', args: { matcap: 0, metallic: 0 }, expected: [1, 0.5, 0.5] },
  ],
};
