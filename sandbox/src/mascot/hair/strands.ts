import type { Tile } from '../painting/atlas.ts';
import { box, ribbon, stroke } from '../painting/shapes.ts';
import { hairColors } from '../palette.ts';

/** Darker edges and a few fine partings, which separate one lock from the next where the outline does not. */
export function paintStrands(tile: Tile, fromY: number, toY: number, partings: number[]): void {
  for (const x of [0, 100]) {
    tile.paint(box(x - 9, fromY, x + 9, 140), { color: hairColors.deep, bias: 100 }, { blur: 9, opacity: 0.3 });
  }
  partings.forEach((x, index) => {
    const start = fromY + 9 * index;
    const parting = stroke(1.5, [x, start], [x + 1, (start + toY) / 2], [x, toY]);
    tile.paint(parting, { color: hairColors.deep, bias: 70 }, { opacity: 0.55 });
  });
}

/** This lock's share of the ring of light round the head: a band with a ragged edge. */
export function paintSheen(tile: Tile, y: number, height: number, phase: number): void {
  const swell = (x: number): number => Math.sin((Math.min(Math.max(x, 8), 92) - 8) * (Math.PI / 84)) ** 0.5;
  const ragged = (x: number, shift: number): number => (1 - Math.abs(Math.sin(x * 0.1 + shift))) ** 2;
  const band = ribbon(
    [8, y - 3 * height, 92, y + 3 * height],
    (x) => y - height * swell(x) * (0.55 + 0.8 * ragged(x, phase)),
    (x) => y + height * swell(x) * (0.55 + 1.3 * ragged(x, phase + 0.5)),
  );
  tile.paint(box(-20, y - 2 * height, 120, y + 2 * height), { color: 0xffd39c }, { blur: 3 * height, opacity: 0.6 });
  tile.paint(band, { color: 0xfff0d2, gloss: 255 }, { opacity: 0.85 });
}
