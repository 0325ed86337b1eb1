import type { Tile } from '../painting/atlas.ts';
import { box, line, ribbon, type Shape, stroke } from '../painting/shapes.ts';
import { hairColors } from '../palette.ts';

/** Darker edges and a few fine partings, which separate one lock from the next where the outline does not. */
export function paintStrands(tile: Tile, fromY: number, toY: number, partings: number[]): void {
  const shade = (x: number): Shape => line([x, fromY - 30], [x, toY], 1, 20);
  for (const x of [0, 100]) {
    tile.paint(box(x - 12, fromY, x + 12, 200), { color: hairColors.deep }, { blur: 14, opacity: 0.22 });
    tile.paint(shade(x), { color: hairColors.deep, bias: 30 }, { opacity: 0.3 });
  }
  partings.forEach((x, index) => {
    const start = fromY + 9 * index;
    const parting = stroke(1.9, [x, start], [x + 1, (start + toY) / 2], [x, toY]);
    tile.paint(parting, { color: hairColors.deep, bias: 70 }, { opacity: 0.55 });
  });
}

/** This lock's share of the ring of light round the head: a band with a ragged edge. */
export function paintSheen(tile: Tile, y: number, height: number, phase: number): void {
  const swell = (x: number): number => Math.sin((Math.min(Math.max(x, 12), 88) - 12) * (Math.PI / 76)) ** 0.6;
  const ragged = (x: number, shift: number): number => (1 - Math.abs(Math.sin(x * 0.085 + shift))) ** 3;
  const band = ribbon(
    [12, y - 3 * height, 88, y + 3 * height],
    (x) => y - height * swell(x) * (0.6 + 1.2 * ragged(x, phase)),
    (x) => y + height * swell(x) * (0.6 + 2 * ragged(x, phase + 0.25)),
  );
  tile.paint(box(-20, y - 2 * height, 120, y + 2 * height), { color: 0xffd39c }, { blur: 3 * height, opacity: 0.6 });
  tile.paint(band, { color: 0xfff0d2, gloss: 255 }, { opacity: 0.85 });
}
