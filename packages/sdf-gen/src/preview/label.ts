/** Three dots by five: an octal digit a row. */
const GLYPHS: Record<string, number> = {
  0: 0o75557,
  1: 0o26227,
  2: 0o71747,
  3: 0o71717,
  4: 0o55711,
  5: 0o74717,
  6: 0o74757,
  7: 0o71111,
  8: 0o75757,
  9: 0o75717,
  '.': 0o00002,
  '°': 0o75700,
};
const DOT = 2;

export const LABEL_HEIGHT = 5 * DOT;
export const LABEL_WIDTH = '157.5°'.length * 4 * DOT;

/** Calls `plot` for each pixel of an angle's label, from its top left. */
export function drawLabel(angle: number, plot: (x: number, y: number) => void): void {
  for (const [place, character] of [...`${Number(angle.toFixed(1))}°`].entries()) {
    for (let y = 0; y < 5 * DOT; y++) {
      for (let x = 0; x < 3 * DOT; x++) {
        const bit = 14 - 3 * Math.floor(y / DOT) - Math.floor(x / DOT);
        if ((GLYPHS[character] >> bit) & 1) plot(place * 4 * DOT + x, y);
      }
    }
  }
}
