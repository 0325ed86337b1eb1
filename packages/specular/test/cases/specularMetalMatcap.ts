import { range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(0, 1) },
  cases: [
    { name: 'is brightest facing the eye', args: { uv: [0.5, 0.5] }, expected: 0.36 },
    { name: 'is halfway at the edge of a band', args: { uv: [0.73, 0.5] }, expected: 0.24 },
    { name: 'has a middle tone to the side', args: { uv: [0.2, 0.5] }, expected: 0.12 },
    { name: 'is dark at the side', args: { uv: [1, 0.5] }, expected: 0.02 },
    { name: 'is dark at the top', args: { uv: [0.5, 0] }, expected: 0.02 },
  ],
};
