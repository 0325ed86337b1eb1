import { type Mask, type ThresholdMap, thresholdAt } from './images.ts';

/** What the map shows with the light at `angle`, antialiased so that merging finds the edge between texels again. */
export function maskAt({ data, width, height }: ThresholdMap, angle: number): Mask & { data: Uint8Array } {
  const threshold = thresholdAt(angle);
  const mask = new Uint8Array(data.length);
  for (let y = 0, i = 0; y < height; y++) {
    const up = y > 0 ? width : 0;
    const down = y < height - 1 ? width : 0;
    for (let x = 0; x < width; x++, i++) {
      const here = data[i] - threshold;
      const isLit = here > 0;
      // The nearest crossing lies towards the neighbour that is furthest on the other side.
      const left = data[x > 0 ? i - 1 : i];
      const right = data[x < width - 1 ? i + 1 : i];
      const across = isLit
        ? Math.min(left, right, data[i - up], data[i + down])
        : Math.max(left, right, data[i - up], data[i + down]);
      if (across > threshold === isLit) mask[i] = isLit ? 255 : 0;
      else {
        const cover = Math.round(255 * (0.5 + here / Math.abs(data[i] - across)));
        mask[i] = isLit ? Math.min(Math.max(cover, 128), 255) : Math.min(Math.max(cover, 0), 127);
      }
    }
  }
  return { data: mask, width, height };
}
