import { range } from '@celkit/gpu-test';

export default {
  domains: { featureMask: range(0, 1), featureOcclusion: range(0, 1) },
  cases: [
    { name: 'is painted in the eyes and mouth', args: { featureMask: 0.21, featureOcclusion: 0.3 }, expected: 0.3 },
    { name: 'is open elsewhere', args: { featureMask: 0.19, featureOcclusion: 0.3 }, expected: 1 },
  ],
};
