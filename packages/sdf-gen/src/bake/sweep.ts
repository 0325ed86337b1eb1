import { thresholdAt } from '../images.ts';

/**
 * Where the shadow's edge stands for a light angle, in half-widths of the face towards the light: at the chin, mouth,
 * nose, eyes, brow and crown. It is a mean of how the games' painters draw it. The edge lingers at the temple,
 * crosses the far eye quickly, rests on the nose, and then rounds the near cheek. A full jaw turns away
 * underneath and darkens sooner, so there the edge at the chin and mouth moves on by `full`.
 */
const EDGES: [degrees: number, edge: number[], full: number][] = [
  [14, [-1.5, -2.0, -2.3, -2.3, -2.3, -2.3], 0],
  [30, [-0.9, -1.25, -1.46, -1.52, -1.54, -1.5], 0],
  [45, [-0.48, -0.82, -0.99, -1.05, -1.09, -1.02], 0],
  [60, [-0.25, -0.53, -0.57, -0.6, -0.55, -0.56], 0.21],
  [75, [-0.04, -0.07, -0.05, -0.12, -0.17, -0.15], 0.02],
  [90, [0, 0.025, -0.01, 0.05, 0.04, 0.02], 0],
  [105, [0.17, 0.46, 0.51, 0.47, 0.44, 0.34], 0.08],
  [120, [0.3, 0.62, 0.75, 0.74, 0.73, 0.58], 0.08],
  [135, [0.52, 0.9, 1.06, 1.14, 1.16, 1.05], 0.1],
  [150, [0.95, 1.3, 1.5, 1.58, 1.6, 1.55], 0.1],
  [166, [1.6, 2.05, 2.3, 2.3, 2.3, 2.3], 0],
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
 * `fullness` is 0 for a pointed jaw and 1 for a round one.
 */
export function sweep(chinBelowNose: number, fullness: number): (x: number, y: number) => number {
  const edges = EDGES.map(([, edge, full]) => edge.map((x, i) => (i < NOSE ? x + fullness * full : x)));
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
