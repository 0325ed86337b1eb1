import { range } from '@celkit/gpu-test';

export default {
  domains: { lit: range(0, 1), featureMask: range(0, 1), featureLight: range(0, 1) },
  defaults: { lit: 0.1, featureLight: 0.8 },
  cases: [
    { name: 'is painted in the eyes and mouth', args: { featureMask: 0.51 }, expected: 0.8 },
    { name: 'keeps the shadow elsewhere', args: { featureMask: 0.5 }, expected: 0.1 },
  ],
};
