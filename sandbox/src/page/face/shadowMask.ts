import type { Mask, ThresholdMap } from '@celkit/sdf-gen';
import { thresholdOf } from './texels.ts';

/** Fills `mask`, of any size, with what the map shows for light `angle` degrees to the character's left. */
export function drawShadowMask({ data, width, height }: ThresholdMap, angle: number, mask: Mask): void {
  const threshold = thresholdOf(angle);
  const [stepX, stepY] = [width / mask.width, height / mask.height];
  for (let row = 0, at = 0; row < mask.height; row++) {
    const y = Math.max((row + 0.5) * stepY - 0.5, 0);
    const top = Math.floor(y) * width;
    const bottom = y < height - 1 ? top + width : top;
    for (let column = 0; column < mask.width; column++) {
      const x = Math.max((column + 0.5) * stepX - 0.5, 0);
      const left = Math.floor(x);
      const right = Math.min(left + 1, width - 1);
      const slope = data[top + right] - data[top + left];
      const upper = data[top + left] + slope * (x - left);
      const lower = data[bottom + left] + (data[bottom + right] - data[bottom + left]) * (x - left);
      const value = upper + (lower - upper) * (y % 1);
      // A soft edge of one texel lets merging find the edge between texels again.
      const footprint = Math.hypot(slope * stepX, (lower - upper) * stepY) + 1e-9;
      mask.data[at++] = 255 * Math.min(Math.max(0.5 + (value - threshold) / footprint, 0), 1);
    }
  }
}
