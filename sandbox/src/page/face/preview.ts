import { ChangeDetector } from '../state/ChangeDetector.ts';
import { el } from '../ui/dom.ts';
import { live } from '../ui/live.ts';
import type { LaidMap } from './faceMap.ts';
import { drawShadowMask } from './shadowMask.ts';

const side = 256;
const lit = [255, 232, 218];
const shadow = [176, 122, 136];

function picture(label: string, key: () => unknown[], paint: (pixels: Uint8ClampedArray) => void): HTMLElement {
  const canvas = el('canvas', { class: 'thumbnail', width: side, height: side, role: 'img', 'aria-label': label });
  const pixels = new ImageData(side, side);
  const painted = new ChangeDetector();
  live(canvas, () => {
    if (!painted.differs(...key())) return;
    paint(pixels.data.fill(255));
    canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  });
  return el('figure', {}, canvas, el('figcaption', { class: 'note' }, label));
}

/** The map, and beside it the shadow that it gives for light at `azimuth`. */
export function facePreview(read: () => LaidMap, azimuth: () => number): HTMLElement {
  const mask = { width: side, height: side, data: new Uint8Array(side * side) };
  const shown = (): LaidMap => {
    const map = read();
    return azimuth() < 0 && map.right ? { ...map, data: map.right } : map;
  };
  const paintMap = (pixels: Uint8ClampedArray): void => {
    const { data, width, height } = shown();
    for (let at = 0; at < side * side; at++) {
      const x = Math.floor(((at % side) * width) / side);
      const y = Math.floor((Math.floor(at / side) * height) / side);
      pixels[4 * at] = pixels[4 * at + 1] = pixels[4 * at + 2] = 255 * data[y * width + x];
    }
  };
  const paintShadow = (pixels: Uint8ClampedArray): void => {
    const mirrored = azimuth() < 0 && !read().right;
    drawShadowMask(shown(), azimuth(), mask);
    for (let at = 0; at < side * side; at++) {
      const share = mask.data[mirrored ? at + side - 1 - 2 * (at % side) : at] / 255;
      for (let c = 0; c < 3; c++) pixels[4 * at + c] = shadow[c] + (lit[c] - shadow[c]) * share;
    }
  };
  return el(
    'div',
    { class: 'pair' },
    picture('Threshold map', () => [read(), azimuth() < 0], paintMap),
    picture('Its shadow', () => [read(), azimuth()], paintShadow),
  );
}
