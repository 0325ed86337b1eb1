import { SphereGeometry } from 'three';
import { describe, expect, it } from 'vitest';
import { sphericalNormals, sphericalTangents, toOctahedral, toTangentSpace } from '../src/index.ts';
import { arraysOf, expectClose, unitPositions } from './meshes.ts';

describe('encodings', () => {
  it('folds every direction into the unit square, and back', () => {
    const directions = unitPositions(arraysOf(new SphereGeometry(1, 12, 8)).positions);
    const stored = toOctahedral(directions);
    expect(stored.every((value) => value >= 0 && value <= 1)).toBe(true);
    const back = [];
    for (let i = 0; i < stored.length; i += 2) {
      const [u, v] = [2 * stored[i] - 1, 2 * stored[i + 1] - 1];
      const z = 1 - Math.abs(u) - Math.abs(v);
      back.push(...(z < 0 ? [(1 - Math.abs(v)) * Math.sign(u), (1 - Math.abs(u)) * Math.sign(v)] : [u, v]), z);
    }
    expectClose(unitPositions(back), directions);
  });

  it.each([
    [
      [0, 0, 1, 1],
      [0.6, 0.64, 0.48],
    ],
    [
      [0, 1, 2, -1],
      [-0.6, 0.64, 0.48],
    ],
    [
      [0, 0, 0, 1],
      [0.48, 0.64, -0.6],
    ],
    [
      [0, 1, 0, 1],
      [0.48, 0.64, -0.6],
    ],
  ])('goes into the frame of tangent %j', (tangent, direction) => {
    const frame = { normals: Float32Array.of(0, 2, 0), tangents: Float32Array.from(tangent) };
    expectClose(toTangentSpace(Float32Array.from(direction), frame), [0.48, 0.6, 0.64]);
  });

  it('refuses tangents without a sign', () => {
    const three = new Float32Array(3);
    expect(() => toTangentSpace(three, { normals: three, tangents: three })).toThrow('4 in tangents');
  });
});

describe('spheres', () => {
  const center = [0, 1, 0];
  const positions = Float32Array.of(3, 5, 0);

  it('points away from the centre, blends, and follows an ellipsoid', () => {
    const normals = Float32Array.of(0, 0, 1);
    expectClose(sphericalNormals({ positions }, { center }), [0.6, 0.8, 0]);
    expectClose(sphericalNormals({ positions, normals }, { center, blend: 0.5 }), unitPositions([0.6, 0.8, 1]));
    expectClose(sphericalNormals({ positions }, { center, radii: [1, 2, 1] }), unitPositions([3, 1, 0]));
  });

  it('runs tangents toward the crown', () => {
    expectClose(sphericalTangents({ positions }, { center }), [-0.8, 0.6, 0]);
    expectClose(sphericalTangents({ positions }, { center, up: [0, 0, 2] }), [0, 0, 1]);
  });

  it('gives unit vectors at the centre and the poles', () => {
    const mesh = { positions: Float32Array.of(0, 1, 0, 0, 2, 0) };
    expectClose(sphericalNormals(mesh, { center }), [0, 0, 1, 0, 1, 0]);
    expectClose(sphericalTangents(mesh, { center }), [0, 1, 0, 1, 0, 0]);
  });

  it.each([
    [{ center: [0, 1] }, 'center must be three numbers'],
    [{ center, radii: [1, 0, 1] }, 'above 0'],
    [{ center, blend: 0.5 }, 'one normal for each position'],
  ])('refuses %j', (options, message) => expect(() => sphericalNormals({ positions }, options)).toThrow(message));
});
