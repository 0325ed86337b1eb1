import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { traceOutline } from '../src/distance/outline.ts';
import { signedDistance } from '../src/index.ts';
import { blank, disc, largestGap, paint } from './masks.ts';

function bruteForce({ data, width }) {
  return Float32Array.from(data, (value, i) => {
    let least = Infinity;
    for (let j = 0; j < data.length; j++) {
      if (data[j] >= 128 === value >= 128) continue;
      least = Math.min(least, ((i % width) - (j % width)) ** 2 + (Math.floor(i / width) - Math.floor(j / width)) ** 2);
    }
    return (value >= 128 ? -1 : 1) * Math.sqrt(least);
  });
}

const side = fc.integer({ min: 1, max: 36 });
const byte = fc.integer({ min: 0, max: 255 });
const noise = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc.uint8Array({ minLength: width * height, maxLength: width * height }).map((data) => ({ data, width, height })),
  );
const blots = fc
  .tuple(side, side, byte, fc.array(fc.tuple(side, side, fc.nat(60), byte, fc.boolean()), { maxLength: 10 }))
  .map(([width, height, ground, shapes]) => {
    const mask = blank(ground, width, height);
    for (const [cx, cy, size, value, round] of shapes) {
      for (let i = 0; i < width * height; i++) {
        const dx = (i % width) - (cx % width);
        const dy = Math.floor(i / width) - (cy % height);
        if ((round ? dx * dx + dy * dy : Math.max(dx * dx, 4 * dy * dy)) <= size ** 3 / 1000) mask.data[i] = value;
      }
    }
    return mask;
  });

describe('signedDistance', () => {
  it.each([
    ['noise', noise],
    ['blots and specks', blots],
  ])('equals brute force on %s', (_, masks) => {
    fc.assert(
      fc.property(
        masks,
        (mask) => largestGap(signedDistance(mask).map(Math.atan), bruteForce(mask).map(Math.atan)) === 0,
      ),
      { seed: 1, numRuns: 250 },
    );
  });

  it('takes 128 as inside and 127 as outside', () => {
    const data = Uint8Array.of(0, 127, 128, 255);
    expect([...signedDistance({ data, width: 4, height: 1 })]).toEqual([2, 1, -1, -2]);
  });

  it('reads a view into a larger buffer, and leaves it alone', () => {
    const mask = paint(37, 21, disc(20, 9, 7));
    const view = new Uint8ClampedArray(mask.data.length + 9).fill(255).subarray(3, 3 + mask.data.length);
    view.set(mask.data);
    expect(signedDistance({ ...mask, data: view })).toEqual(bruteForce(mask));
    expect([...view]).toEqual([...mask.data]);
  });

  it.each([
    [16384, 5],
    [5, 16384],
  ])('is exact across %i×%i', (width, height) => {
    const mask = blank(0, width, height);
    mask.data[0] = 255;
    const expected = Float32Array.from(
      mask.data,
      (_, i) => Math.sqrt((i % width) ** 2 + Math.floor(i / width) ** 2) || -1,
    );
    expect(largestGap(signedDistance(mask), expected)).toBe(0);
  });

  it.each([false, true])('gives infinities without an edge (subTexel %s)', (subTexel) => {
    expect(new Set(signedDistance(blank(0), { subTexel }))).toEqual(new Set([Infinity]));
    expect(new Set(signedDistance(blank(255), { subTexel }))).toEqual(new Set([-Infinity]));
  });

  it('refuses what is not a mask', () => {
    expect(() => signedDistance({ data: new Uint8Array(16), width: 2, height: 2 })).toThrow('needs 4 bytes');
    expect(() => signedDistance({ data: new Float32Array(4), width: 2, height: 2 })).toThrow('Uint8Array');
    expect(() => signedDistance({ data: new Uint8Array(0), width: 0, height: 2 })).toThrow('above zero');
    expect(() => signedDistance({ data: new Uint8Array(0), width: 1e5, height: 1e5 })).toThrow('limit of 16384');
  });
});

describe('sub-texel distance', () => {
  function errors(shape, size) {
    const field = signedDistance(paint(size, size, shape), { subTexel: true });
    return [...field].map((value, i) => Math.abs(value - shape(i % size, Math.floor(i / size))));
  }

  it('finds an antialiased circle to a small part of a texel', () => {
    const gaps = errors(disc(47.3, 48.6, 30.4), 96);
    expect(Math.max(...gaps)).toBeLessThan(0.15);
    expect(gaps.reduce((a, b) => a + b) / gaps.length).toBeLessThan(0.03);
  });

  it.each([0, 2, 20, 45, 70, 88, 135])('finds a straight edge at %i°', (angle) => {
    const [c, s] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const gaps = errors((x, y) => (x - 31.3) * c + (y - 31.8) * s, 64);
    const central = gaps.filter((_, i) => Math.hypot((i % 64) - 32, i / 64 - 32) < 20);
    expect(Math.max(...central)).toBeLessThan(0.15);
  });

  it('finds the half level of a soft edge', () => {
    const data = Uint8Array.from({ length: 12 }, (_, x) => Math.min(Math.max(127.5 + (x - 5.25) * 40, 0), 255));
    expect(signedDistance({ data, width: 12, height: 1 }, { subTexel: true })[0]).toBeCloseTo(5.25, 1);
  });

  it('keeps the sign of every texel, and stays within a texel of the whole distance', () => {
    fc.assert(
      fc.property(fc.oneof(noise, blots), (mask) => {
        const whole = signedDistance(mask);
        return signedDistance(mask, { subTexel: true }).every(
          (value, i) => value === whole[i] || (value * whole[i] > 0 && Math.abs(value - whole[i]) < 1.5),
        );
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it('measures to the nearest traced point', () => {
    const mask = paint(48, 48, (x, y) => Math.min(disc(15, 20, 9.3)(x, y), disc(33, 30, 6.1)(x, y)));
    const { x, y } = traceOutline(mask);
    const expected = Float32Array.from(mask.data, (_, i) =>
      Math.min(...x.map((px, k) => Math.hypot(px - (i % 48), y[k] - Math.floor(i / 48)))),
    );
    expect(largestGap(signedDistance(mask, { subTexel: true }).map(Math.abs), expected)).toBeLessThan(0.01);
  });
});
