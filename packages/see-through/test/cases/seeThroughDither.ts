import { range } from '@celkit/gpu-test';

export default {
  domains: { pixel: range(0, 2048), opacity: range(0, 1) },
  cases: [
    { name: 'keeps the last pixel when opaque', args: { pixel: [0.5, 3.5], opacity: 1 }, expected: 1 },
    { name: 'drops that pixel first', args: { pixel: [0.5, 3.5], opacity: 0.93 }, expected: 0 },
    { name: 'keeps the first pixel longest', args: { pixel: [4.5, 8.5], opacity: 0.07 }, expected: 1 },
    { name: 'drops even that at 0', args: { pixel: [4.5, 8.5], opacity: 0 }, expected: 0 },
  ],
  reference: ({ pixel: [x, y], opacity }) => {
    const bayer = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
    return Number(opacity >= (bayer[4 * (Math.floor(y) % 4) + (Math.floor(x) % 4)] + 1) / 17);
  },
};
