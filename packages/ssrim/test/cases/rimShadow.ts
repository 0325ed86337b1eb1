import { direction, range } from '@celkit/gpu-test';

export default {
  domains: {
    normal: direction,
    toEye: direction,
    tint: range(0, 1),
    width: range(0, 4),
    feather: range(0, 1),
    power: range(0.1, 16),
    offset: range(-1, 1),
    strength: range(0, 4),
  },
  defaults: {
    normal: [0.8, 0, 0.6],
    toEye: [0, 0, 1],
    tint: [0.2, 0.4, 0.8],
    width: 1.5,
    feather: 0.2,
    power: 1,
    offset: [0, 0, 0],
    strength: 1,
  },
  cases: [
    { name: 'is white facing the eye', args: { normal: [0, 0, 1] }, expected: [1, 1, 1] },
    { name: 'is the tint at the silhouette', args: { normal: [1, 0, 0] }, expected: [0.2, 0.4, 0.8] },
    { name: 'is halfway between the feather and 1', args: {}, expected: [0.6, 0.7, 0.9] },
    { name: 'narrows with the power', args: { power: 2, width: 3.75 }, expected: [0.6, 0.7, 0.9] },
    { name: 'is none with no width', args: { normal: [1, 0, 0], width: 0 }, expected: [1, 1, 1] },
    { name: 'gathers on the side of the offset', args: { offset: [0.75, 0, 0] }, expected: [0.2, 0.4, 0.8] },
    { name: 'leaves the other side', args: { offset: [-0.75, 0, 0] }, expected: [1, 1, 1] },
    { name: 'never passes the tint', args: { strength: 4 }, expected: [0.2, 0.4, 0.8] },
  ],
};
