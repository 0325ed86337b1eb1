import { mix } from '../modelling/vector.ts';
import { box, line, type Shape, stroke } from '../painting/shapes.ts';
import type { Tile } from '../painting/Tile.ts';
import { hairColors } from '../palette.ts';

/** Darker edges and a few fine partings, which separate one lock from the next where the outline does not. */
export function paintStrands(tile: Tile, fromY: number, toY: number, partings: number[]): void {
  const shade = (x: number): Shape => line([x, fromY - 30], [x, toY], 1, 20);
  for (const x of [0, 100]) {
    tile.paint(box(x - 12, fromY, x + 12, 200), { color: hairColors.deep }, { blur: 14, opacity: 0.22 });
    tile.paint(shade(x), { color: hairColors.deep, bias: 30 }, { opacity: 0.3 });
  }
  // They stop short of the tip, where narrow faces would bend them.
  const partingEnd = mix(fromY, toY, 0.62);
  partings.forEach((x, index) => {
    const start = fromY + 5 * index;
    const parting = stroke(1.9, [x, start], [x + 1, (start + partingEnd) / 2], [x, partingEnd]);
    tile.paint(parting, { color: hairColors.deep, bias: 70 }, { opacity: 0.55 });
  });
}

/** A soft glow with a few glints in it, and the mask that lets the highlight ring lie over them. */
export function paintSheen(tile: Tile, y: number, glints: [x: number, reach: number][]): void {
  tile.paint(box(-30, y - 7, 130, y + 7), { color: 0xffd79f }, { blur: 9, opacity: 0.75 });
  tile.paint(box(8, y - 32, 92, y + 24), { gloss: 255 }, { blur: 5 });
  for (const [x, reach] of glints) {
    tile.paint(stroke(1.1 * reach, [x, y - reach], [x, y + reach]), { color: 0xfff4dc }, { opacity: 0.85 });
  }
}
