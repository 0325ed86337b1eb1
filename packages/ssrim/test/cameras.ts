import { oneOf } from '@celkit/gpu-test';
import { Matrix4, OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';

export function perspective(degrees: number, aspect = 1): number[] {
  return new PerspectiveCamera(degrees, aspect, 0.1, 20).projectionMatrix.toArray();
}

export function orthographic(half: number): number[] {
  return new OrthographicCamera(-half, half, half, -half, 0.1, 20).projectionMatrix.toArray();
}

export function zeroToOne(matrix: number[]): number[] {
  return matrix.map((value, index) => (index % 4 === 2 ? (matrix[index + 1] + value) / 2 : value));
}

/** 1 at the near plane and 0 at the far one. */
export function reversed(matrix: number[]): number[] {
  return matrix.map((value, index) => (index % 4 === 2 ? (matrix[index + 1] - value) / 2 : value));
}

export function storedDepth(depth: number, matrix: number[], minClipDepth: number): number {
  const { z } = new Vector3(0, 0, -depth).applyMatrix4(new Matrix4().fromArray(matrix));
  return (z - minClipDepth) / (1 - minClipDepth);
}

export const projection = oneOf(perspective(20), perspective(90, 2), orthographic(0.3), orthographic(4));
