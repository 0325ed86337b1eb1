import { range } from '@celkit/gpu-test';

export default {
  domains: { position: range(-2, 2), frequency: range(0, 20) },
  tolerance: { value: 1e-3, reason: 'a 32-bit quotient of some thousands keeps four digits of its fraction' },
  cases: [
    // At the origin both octaves read the corner that hashes to 0, which is below where the spread starts.
    { name: 'is 0 at the origin', args: { position: [0, 0, 0], frequency: 20 }, expected: 0 },
  ],
  reference: ({ position, frequency }) => {
    const smooth = (t) => t * t * (3 - 2 * t);
    const square = (n, shift) => (((n * (n + shift)) % 251) + 251) % 251;
    const corner = (x, y, z) => (square(square(square(x, 97) + y, 59) + z, 31) + 0.5) / 251;
    const turn = ([x, y, z]) => [2 * x + 2 * y - z, 2 * y + 2 * z - x, 2 * z + 2 * x - y].map((n) => n / 3);
    const noise = (point) => {
      let sum = 0;
      for (let index = 0; index < 8; index++) {
        const at = point.map((n, axis) => Math.floor(n) + ((index >> axis) & 1));
        sum += point.reduce((value, n, axis) => value * smooth(1 - Math.abs(n - at[axis])), corner(...at));
      }
      return sum;
    };
    const coarse = turn(position.map((n) => n * frequency));
    const sum = 0.7 * noise(coarse) + 0.3 * noise(turn(coarse).map((n) => 2.7 * n));
    return smooth(Math.min(Math.max((sum - 0.15) / 0.7, 0), 1));
  },
};
