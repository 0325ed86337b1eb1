import { range } from '@celkit/gpu-test';

export default {
  domains: { bytes: range(0, 1) },
  tolerance: { value: 1e-6, reason: 'One step of the low byte is 1.5e-5.' },
  cases: [
    { name: 'reads the high byte first', args: { bytes: [0x12 / 255, 0x34 / 255] }, expected: 0x1234 / 65535 },
    { name: 'resolves one step', args: { bytes: [0, 1 / 255] }, expected: 1 / 65535 },
    { name: 'reaches 1', args: { bytes: [1, 1] }, expected: 1 },
    { name: 'survives filtering across a carry', args: { bytes: [0.5 / 255, 0.5] }, expected: 255.5 / 65535 },
  ],
};
