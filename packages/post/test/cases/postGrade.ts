import { range } from '@celkit/gpu-test';

export default {
  domains: { color: range(0, 1), contrast: range(0.5, 2), saturation: range(0, 2) },
  defaults: { contrast: 1, saturation: 1 },
  cases: [
    { name: 'changes nothing at 1 and 1', args: { color: [0.9, 0.4, 0] }, expected: [0.9, 0.4, 0] },
    { name: 'keeps white', args: { color: [1, 1, 1], contrast: 2, saturation: 2 }, expected: [1, 1, 1] },
    { name: 'keeps black', args: { color: [0, 0, 0], contrast: 0.5, saturation: 2 }, expected: [0, 0, 0] },
    { name: 'keeps the middle grey', args: { color: [0.25, 0.25, 0.25], contrast: 2 }, expected: [0.25, 0.25, 0.25] },
    {
      name: 'lightens lights in proportion',
      args: { color: [0.5625, 0.28125, 0], contrast: 2 },
      expected: [0.81, 0.405, 0],
    },
    { name: 'darkens darks', args: { color: [0.0625, 0.0625, 0.0625], contrast: 2 }, expected: [0.01, 0.01, 0.01] },
    {
      name: 'is the luminance with no saturation',
      args: { color: [0, 1, 0], saturation: 0 },
      expected: [0.7152, 0.7152, 0.7152],
    },
    {
      name: 'saturates about the luminance',
      args: { color: [0.4, 0.5, 0.4], saturation: 2 },
      expected: [0.32848, 0.52848, 0.32848],
    },
    {
      name: 'does not turn a hue that is already pure',
      args: { color: [1, 0.5, 0], saturation: 2 },
      expected: [1, 0.5, 0],
    },
  ],
};
