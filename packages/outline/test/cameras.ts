import { oneOf } from '@celkit/gpu-test';

const near = 0.1;
const far = 50;

export function perspective(degrees: number, aspect = 1, [x, y] = [0, 0]): number[] {
  const zoom = 1 / Math.tan((degrees * Math.PI) / 360);
  const span = near - far;
  return [zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, x, y, (far + near) / span, -1, 0, 0, (2 * far * near) / span, 0];
}

export function orthographic(halfHeight: number, aspect = 1, [x, y] = [0, 0]): number[] {
  const zoom = 1 / halfHeight;
  const span = near - far;
  return [zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, 0, 0, 2 / span, 0, x, y, (far + near) / span, 1];
}

export function zeroToOne(matrix: number[]): number[] {
  return matrix.map((value, index) => (index % 4 === 2 ? (value + matrix[index + 1]) / 2 : value));
}

export const projection = oneOf(
  perspective(20),
  perspective(90, 2, [0.4, -0.3]),
  orthographic(0.3),
  orthographic(4, 0.5, [0.2, 0.1]),
);
