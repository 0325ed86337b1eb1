import type { Image } from '@celkit/character';
import { el } from '../ui/dom.ts';

/** An image's colours, or with `channel` one of them as grey. Alpha may hold data, so it never hides the rest. */
export function thumbnail({ data, width, height }: Image, side: number, channel?: number): HTMLCanvasElement {
  const pixels = new ImageData(side, side);
  for (let y = 0, to = 0; y < side; y++) {
    const row = Math.floor(((y + 0.5) * height) / side) * width;
    for (let x = 0; x < side; x++, to += 4) {
      const from = 4 * (row + Math.floor(((x + 0.5) * width) / side));
      for (let part = 0; part < 3; part++) pixels.data[to + part] = data[from + (channel ?? part)];
      pixels.data[to + 3] = 255;
    }
  }
  const canvas = el('canvas', { class: 'thumbnail', width: side, height: side });
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return canvas;
}
