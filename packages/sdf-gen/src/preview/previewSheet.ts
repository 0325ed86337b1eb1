import { checkAngles, checkMap, checkSize, type ThresholdMap, thresholdAt } from '../images.ts';
import { drawLabel, LABEL_HEIGHT, LABEL_WIDTH } from './label.ts';

export interface PreviewOptions {
  /** Light angles in degrees, a tile each. Default: the map's own, or else every 15° from 15° to 165°. */
  angles?: readonly number[];
  /** Raster along a tile's longer side. Default 256. */
  tileSize?: number;
}

const LIT = [255, 236, 220];
const SHADOW = [150, 104, 122];
const GROUND = [36, 36, 44];
const GAP = 8;
/** Samples along each side of a pixel. */
const SAMPLES = 3;

/** A contact sheet of the shadow at each angle, as RGBA that `new ImageData(data, width)` takes. */
export function previewSheet(
  map: ThresholdMap & { angles?: readonly number[] },
  options: PreviewOptions = {},
): { data: Uint8ClampedArray<ArrayBuffer>; width: number; height: number } {
  const usual = map.angles?.toSorted((a, b) => a - b) ?? Array.from({ length: 11 }, (_, i) => 15 * (i + 1));
  const { angles = usual, tileSize = 256 } = options;
  checkMap(map);
  checkAngles(angles);
  if (angles.length === 0) throw new RangeError('a preview needs at least one angle');
  if (!(tileSize >= 1 && tileSize <= 2048)) throw new RangeError(`a tile is 1 to 2048 pixels, not ${tileSize}`);
  const scale = tileSize / Math.max(map.width, map.height);
  const tileWidth = Math.max(Math.round(map.width * scale), 1);
  const tileHeight = Math.max(Math.round(map.height * scale), 1);
  const cellWidth = Math.max(tileWidth, LABEL_WIDTH) + GAP;
  const cellHeight = tileHeight + LABEL_HEIGHT + 2 * GAP;
  const rows = Math.ceil(angles.length / Math.max(Math.ceil(Math.sqrt(2 * angles.length)), 5));
  const columns = Math.ceil(angles.length / rows);
  const width = columns * cellWidth + GAP;
  const height = rows * cellHeight + GAP;
  checkSize(width, height, 'the preview');

  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  const plot = (x: number, y: number, from: number[], to: number[], mix: number): void => {
    for (let c = 0; c < 3; c++) data[4 * (y * width + x) + c] = from[c] + (to[c] - from[c]) * mix;
  };
  for (let i = 0; i < width * height; i++) plot(i, 0, GROUND, GROUND, 0);
  const samples = resample(map, tileWidth, tileHeight);
  for (const [i, angle] of angles.entries()) {
    const left = GAP + (i % columns) * cellWidth;
    const top = GAP + Math.floor(i / columns) * cellHeight;
    const threshold = thresholdAt(angle);
    for (let y = 0, at = 0; y < tileHeight; y++) {
      for (let x = 0; x < tileWidth; x++) {
        let lit = 0;
        for (let k = 0; k < SAMPLES * SAMPLES; k++) if (samples[at++] > threshold) lit++;
        plot(left + x, top + y, SHADOW, LIT, lit / (SAMPLES * SAMPLES));
      }
    }
    drawLabel(angle, (x, y) => plot(left + x, top + tileHeight + GAP / 2 + y, GROUND, LIT, 1));
  }
  return { data, width, height };
}

/** The map filtered as a GPU would, at several points of each pixel of a tile. */
function resample({ data, width, height }: ThresholdMap, tileWidth: number, tileHeight: number): Float32Array {
  const samples = new Float32Array(tileWidth * tileHeight * SAMPLES * SAMPLES);
  for (let pixel = 0, at = 0; pixel < tileWidth * tileHeight; pixel++) {
    for (let k = 0; k < SAMPLES * SAMPLES; k++) {
      const u = ((pixel % tileWidth) + ((k % SAMPLES) + 0.5) / SAMPLES) / tileWidth;
      const v = (Math.floor(pixel / tileWidth) + (Math.floor(k / SAMPLES) + 0.5) / SAMPLES) / tileHeight;
      const x = Math.max(u * width - 0.5, 0);
      const y = Math.max(v * height - 0.5, 0);
      const i = (y | 0) * width + (x | 0);
      const right = x < width - 1 ? 1 : 0;
      const below = y < height - 1 ? i + width : i;
      const upper = data[i] + (data[i + right] - data[i]) * (x - (x | 0));
      const lower = data[below] + (data[below + right] - data[below]) * (x - (x | 0));
      samples[at++] = upper + (lower - upper) * (y - (y | 0));
    }
  }
  return samples;
}
