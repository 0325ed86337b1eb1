import type { Image } from '@celkit/character';
import type { Shot } from './frame.ts';
import type { Renderer } from './renderer.ts';

/** Browsers shrink a canvas that is much larger than this, so a large picture is drawn in tiles. */
const largestTile = 2048;
/** The prepass is as large as the supersampled picture. */
const mostSamples = 8192 ** 2;

export function largestCapture({ gl }: Renderer): number {
  return Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
}

/** Averages blocks of a premultiplied, bottom-up tile into a straight-alpha, top-down image. */
function resolveTile(
  tile: Uint8Array,
  columns: number,
  rows: number,
  factor: number,
  image: Image,
  x0: number,
  y0: number,
): void {
  for (let y = 0; y < rows / factor; y++) {
    for (let x = 0; x < columns / factor; x++) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let sample = 0; sample < factor * factor; sample++) {
        const from = ((y * factor + Math.floor(sample / factor)) * columns + x * factor + (sample % factor)) * 4;
        red += tile[from];
        green += tile[from + 1];
        blue += tile[from + 2];
        alpha += tile[from + 3];
      }
      const to = ((image.height - 1 - y0 - y) * image.width + x0 + x) * 4;
      const scale = alpha ? 255 / alpha : 0;
      image.data[to] = Math.min(red * scale + 0.5, 255);
      image.data[to + 1] = Math.min(green * scale + 0.5, 255);
      image.data[to + 2] = Math.min(blue * scale + 0.5, 255);
      image.data[to + 3] = alpha / (factor * factor) + 0.5;
    }
  }
}

/**
 * Draws a still of any size. `shot.pixelRatio` is its pixels to a CSS pixel, which sets the width of lines.
 * The canvas gets its size back, but needs drawing again.
 */
export function capture(renderer: Renderer, shot: Shot, width: number, height: number, supersample = true): Image {
  const { canvas, gl } = renderer;
  const limit = largestCapture(renderer);
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= limit)) {
    throw new Error(`${width}×${height}: a picture's sides must be whole numbers from 1 to ${limit} on this GPU`);
  }
  // Without multisampling, three samples each way smooth an edge as well as two do with it.
  const wanted = !supersample ? 1 : gl.getContextAttributes()?.antialias ? 2 : 3;
  const room = Math.min(Math.sqrt(mostSamples / (width * height)), limit / Math.max(width, height));
  const factor = Math.max(Math.min(wanted, Math.floor(room)), 1);
  const tileSide = largestTile - (largestTile % factor);
  const image = { name: 'capture', width, height, data: new Uint8Array(width * height * 4) };
  const [fullWidth, fullHeight] = [width * factor, height * factor];
  const before = [canvas.width, canvas.height];
  canvas.width = Math.min(fullWidth, tileSide);
  canvas.height = Math.min(fullHeight, tileSide);
  const pixels = new Uint8Array(canvas.width * canvas.height * 4);
  try {
    for (let y = 0; y < fullHeight; y += tileSide) {
      for (let x = 0; x < fullWidth; x += tileSide) {
        renderer.draw(
          { ...shot, pixelRatio: shot.pixelRatio * factor },
          { width: fullWidth, height: fullHeight, x, y, continues: x + y > 0 },
        );
        const [columns, rows] = [Math.min(tileSide, fullWidth - x), Math.min(tileSide, fullHeight - y)];
        gl.readPixels(0, 0, columns, rows, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
        resolveTile(pixels, columns, rows, factor, image, x / factor, y / factor);
      }
    }
  } finally {
    [canvas.width, canvas.height] = before;
  }
  if (gl.isContextLost()) throw new Error(`${width}×${height}: the GPU ran out of memory for this picture`);
  return image;
}
