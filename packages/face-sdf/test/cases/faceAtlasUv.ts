import { range } from '@celkit/gpu-test';

export default {
  domains: { uv: range(0, 1), columns: range(1, 16), rows: range(1, 16), cell: range(0, 255) },
  defaults: { uv: [0.5, 0.5], columns: 4, rows: 4 },
  cases: [
    { name: 'starts at the top left', args: { cell: 0 }, expected: [0.125, 0.125] },
    { name: 'counts row by row', args: { cell: 6 }, expected: [0.625, 0.375] },
    { name: 'rounds the cell', args: { cell: 2.7 }, expected: [0.875, 0.125] },
    { name: 'wraps around', args: { cell: 17 }, expected: [0.375, 0.125] },
    { name: 'need not be square', args: { cell: 5, columns: 2 }, expected: [0.75, 0.625] },
  ],
};
