/** An antialiased mask from a signed distance function, negative inside. */
export function paint(width, height, distance) {
  const data = new Uint8Array(width * height);
  const samples = 12;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const centre = distance(x, y);
      let covered = centre < 0 ? samples ** 2 : 0;
      if (Math.abs(centre) < 1) {
        covered = 0;
        for (let i = 0; i < samples ** 2; i++) {
          const dx = (i + 0.5) / samples ** 2 - 0.5;
          const dy = ((i * 0.6180339887) % 1) - 0.5;
          if (distance(x + dx, y + dy) < 0) covered++;
        }
      }
      data[y * width + x] = Math.round((255 * covered) / samples ** 2);
    }
  }
  return { data, width, height };
}

export const disc = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) - radius;
export const litRightOf = (edge, width = 64, height = 8) => paint(width, height, (x) => edge - x);
export const blank = (value, width = 64, height = 8) => ({
  data: new Uint8Array(width * height).fill(value),
  width,
  height,
});

export const threshold = (degrees) => (1 - Math.cos((degrees * Math.PI) / 180)) / 2;
export const degrees = (value) => (Math.acos(1 - 2 * value) * 180) / Math.PI;
export const largestGap = (a, b) => a.reduce((gap, value, i) => Math.max(gap, Math.abs(value - b[i])), 0);
