import { thresholdAt } from '../images.ts';

/**
 * Where the shadow's edge stands for a light angle, in half-widths of the face towards the light: at the chin, mouth,
 * nose, eyes, brow and crown. It is a mean of how the games' painters draw it. The edge lingers at the temple,
 * crosses the far eye quickly, rests on the nose, and then rounds the near cheek. Star Rail's painters keep a face lit
 * for longer than Genshin's: `lean` is how far the edge moves from the mean toward theirs.
 */
const EDGES: [degrees: number, edge: number[], lean: number][] = [
  [14, [-1.5, -2.0, -2.3, -2.3, -2.3, -2.3], -0.07],
  [30, [-0.85, -1.2, -1.42, -1.52, -1.54, -1.55], -0.07],
  [45, [-0.46, -0.8, -0.95, -1.05, -1.11, -1.14], -0.07],
  [60, [-0.24, -0.42, -0.55, -0.57, -0.6, -0.6], -0.12],
  [75, [-0.05, -0.08, -0.08, -0.14, -0.19, -0.21], -0.06],
  [90, [0, 0.02, 0.02, 0.02, 0.02, 0.02], 0],
  [105, [0.25, 0.43, 0.48, 0.46, 0.44, 0.34], -0.04],
  [120, [0.36, 0.62, 0.73, 0.76, 0.74, 0.58], 0.06],
  [135, [0.54, 0.88, 1.04, 1.13, 1.16, 1.05], 0.06],
  [150, [0.95, 1.3, 1.5, 1.58, 1.6, 1.55], 0.06],
  [166, [1.6, 2.05, 2.3, 2.3, 2.3, 2.3], 0.06],
];
const THRESHOLDS = EDGES.map(([degrees]) => thresholdAt(degrees));
const NOSE = 2;
/** From the nose to the eyes, and from there to the brow. */
const UPPER_STEP = 0.45;
/** The edges are worked out at this many heights, from `REACH` below the nose to as far above it. */
const ROWS = 257;
const REACH = 2.6;

/**
 * The threshold of the one edge that sweeps the face, at x and y from the tip of the nose.
 * `lean` is -1 for Genshin's manner, and from 1 to 5 for Star Rail's.
 */
export function sweep(chinBelowNose: number, lean: number): (x: number, y: number) => number {
  const edges = EDGES.map(([, edge, step]) => edge.map((x) => x + lean * step));
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const y = REACH * ((2 * row) / (ROWS - 1) - 1);
    // The crown lies twice as far above the brow as the brow above the eyes.
    const above = Math.min(y / UPPER_STEP, 1 + y / (2 * UPPER_STEP));
    return edges.map((edge) => spline(edge, NOSE + (y < 0 ? (NOSE * y) / chinBelowNose : above)));
  });
  return (x, y) => {
    const row = Math.min(Math.max((y / REACH + 1) * 0.5 * (ROWS - 1), 0), ROWS - 1.001);
    const lower = rows[Math.floor(row)];
    const upper = rows[Math.floor(row) + 1];
    const share = row - Math.floor(row);
    let previous = 0;
    for (let i = 0; i < lower.length; i++) {
      const edge = lower[i] + (upper[i] - lower[i]) * share;
      if (x < edge) {
        return i
          ? THRESHOLDS[i] - ((THRESHOLDS[i] - THRESHOLDS[i - 1]) * (edge - x)) / (edge - previous)
          : THRESHOLDS[0];
      }
      previous = edge;
    }
    return THRESHOLDS[lower.length - 1];
  };
}

/** A quadratic B-spline, which levels off beyond its ends. It never overshoots, so that edges cannot cross. */
function spline(points: number[], at: number): number {
  const nearest = Math.round(at);
  const [a, b, c] = [-1, 0, 1].map((step) => points[Math.min(Math.max(nearest + step, 0), points.length - 1)]);
  const t = at - nearest;
  return b + 0.5 * (a - b) * (0.5 - t) ** 2 + 0.5 * (c - b) * (0.5 + t) ** 2;
}
