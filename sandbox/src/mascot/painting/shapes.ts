import { spline, steps } from '../modelling/curves.ts';
import { saturate, type Vec2 } from '../modelling/vector.ts';

export type Bounds = [minX: number, minY: number, maxX: number, maxY: number];

export interface Shape {
  bounds: Bounds;
  /** Negative inside. It need only be accurate near the edge. */
  distance: (x: number, y: number) => number;
}

const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function ellipse(x: number, y: number, radiusX: number, radiusY = radiusX): Shape {
  return {
    bounds: [x - radiusX, y - radiusY, x + radiusX, y + radiusY],
    distance: (px, py) => {
      const unitX = (px - x) / radiusX;
      const unitY = (py - y) / radiusY;
      const reach = hypot(unitX, unitY);
      const slope = hypot(unitX / radiusX, unitY / radiusY);
      return slope > 0 ? (reach * (reach - 1)) / slope : -Math.min(radiusX, radiusY);
    },
  };
}

export function box(minX: number, minY: number, maxX: number, maxY: number): Shape {
  return { bounds: [minX, minY, maxX, maxY], distance: (x, y) => Math.max(minX - x, x - maxX, minY - y, y - maxY) };
}

/** A straight stroke with round ends. */
export function line([x0, y0]: Vec2, [x1, y1]: Vec2, radius0: number, radius1 = radius0): Shape {
  const reach = Math.max(radius0, radius1);
  const [dx, dy] = [x1 - x0, y1 - y0];
  return {
    bounds: [Math.min(x0, x1) - reach, Math.min(y0, y1) - reach, Math.max(x0, x1) + reach, Math.max(y0, y1) + reach],
    distance: (x, y) => {
      const t = saturate(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy));
      return hypot(x - x0 - t * dx, y - y0 - t * dy) - radius0 - t * (radius1 - radius0);
    },
  };
}

function union(...shapes: Shape[]): Shape {
  const edge = (index: number): number[] => shapes.map((shape) => shape.bounds[index]);
  return {
    bounds: [Math.min(...edge(0)), Math.min(...edge(1)), Math.max(...edge(2)), Math.max(...edge(3))],
    distance: (x, y) => {
      let nearest = Number.POSITIVE_INFINITY;
      for (const shape of shapes) nearest = Math.min(nearest, shape.distance(x, y));
      return nearest;
    },
  };
}

/** A curved brush stroke that is pointed at both ends. */
export function stroke(radius: number, ...points: Vec2[]): Shape {
  const curve = spline(...points);
  const ts = steps(6);
  const width = (t: number): number => radius * Math.sin(t * Math.PI);
  return union(...ts.slice(1).map((t, index) => line(curve(ts[index]), curve(t), width(ts[index]), width(t))));
}

/** A four-pointed twinkle with hollow sides. */
export function sparkle(x: number, y: number, radiusX: number, radiusY = radiusX): Shape {
  return {
    bounds: [x - radiusX, y - radiusY, x + radiusX, y + radiusY],
    distance: (px, py) => {
      const unitX = Math.abs(px - x) / radiusX;
      const unitY = Math.abs(py - y) / radiusY;
      const hollow = 1.3 - hypot(unitX - 1.27, unitY - 1.27);
      return Math.max(hollow, unitX + unitY - 1) * Math.min(radiusX, radiusY);
    },
  };
}

export const ring = (shape: Shape, radius: number): Shape => ({
  bounds: [shape.bounds[0] - radius, shape.bounds[1] - radius, shape.bounds[2] + radius, shape.bounds[3] + radius],
  distance: (x, y) => Math.abs(shape.distance(x, y)) - radius,
});

export const without = (shape: Shape, hole: Shape): Shape => ({
  bounds: shape.bounds,
  distance: (x, y) => Math.max(shape.distance(x, y), -hole.distance(x, y)),
});

/** What lies between two curves of x, both of which stay inside `bounds`. */
export function ribbon(bounds: Bounds, low: (x: number) => number, high: (x: number) => number): Shape {
  return { bounds, distance: (x, y) => Math.max(low(x) - y, y - high(x)) };
}
