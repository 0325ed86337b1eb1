import fc from 'fast-check';
import {
  BoxGeometry,
  ConeGeometry,
  IcosahedronGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  PlaneGeometry,
  SphereGeometry,
} from 'three';
import { describe, expect, it } from 'vitest';
import { smoothNormals } from '../src/index.ts';
import { surveyMesh } from '../src/survey.ts';
import { weld } from '../src/weld.ts';
import { arraysOf, at, cube, expectClose, referenceNormals, unitPositions } from './meshes.ts';

const seeded = { seed: 4, numRuns: 100 };
const corners = unitPositions(arraysOf(cube()).positions);

function extend({ positions, indices }, morePositions, moreIndices = []) {
  return {
    positions: Float32Array.from([...positions, ...morePositions]),
    indices: Uint32Array.from([...indices, ...moreIndices]),
  };
}

describe('smoothNormals', () => {
  it('reads three.js attributes, interleaved and quantized too, with or without an index', () => {
    for (const geometry of [new BoxGeometry(2, 2, 2), new BoxGeometry(2, 2, 2).toNonIndexed()]) {
      const { array, count } = geometry.attributes.position;
      const padded = new Int16Array(count * 5).fill(77);
      for (const [index, value] of array.entries()) padded[Math.floor(index / 3) * 5 + 1 + (index % 3)] = 32767 * value;
      const interleaved = new InterleavedBufferAttribute(new InterleavedBuffer(padded, 5), 3, 1, true);
      for (const positions of [geometry.attributes.position, interleaved]) {
        expectClose(smoothNormals({ positions, indices: geometry.index }), unitPositions(array));
      }
    }
  });

  it("points a cube's corners along its diagonals, however its faces are split", () => {
    for (const geometry of [cube(), cube().toNonIndexed(), new BoxGeometry(2, 2, 2, 1, 3, 4)]) {
      const mesh = arraysOf(geometry);
      const onFaces = mesh.positions.map((value) => (Math.abs(value) === 1 ? value : 0));
      expectClose(smoothNormals(mesh), unitPositions(onFaces));
    }
  });

  it('matches the definition on crumpled meshes', () => {
    const { positions: round } = arraysOf(new IcosahedronGeometry(1, 1));
    const indices = Uint16Array.from({ length: round.length / 3 }, (_, i) => i);
    const property = fc.property(
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 1, max: 30 }),
      (phase, stretch) => {
        const positions = round
          .map((value) => Math.round(value * 1000) / 1000)
          .map((value, i) => (value + 0.15 * Math.sin(phase * value + (i % 3))) * (i % 3 ? 1 : stretch));
        expectClose(smoothNormals({ positions, indices }), referenceNormals({ positions, indices }));
      },
    );
    fc.assert(property, { ...seeded, numRuns: 40 });
  });

  it.each([
    [1e-30, 0],
    [1e30, 0],
    [1, 50000],
  ])('works at a scale of %d and an offset of %d', (size, offset) => {
    expectClose(smoothNormals(arraysOf(cube().scale(size, size, size).translate(offset, 0, 0))), corners);
  });

  it('welds -0 to +0 with no tolerance', () => {
    const { positions, indices } = arraysOf(cube().translate(1, 1, 1));
    const signed = positions.map((value, i) => (value === 0 && i % 2 ? -0 : value));
    expectClose(smoothNormals({ positions: signed, indices }, { tolerance: 0 }), corners);
  });

  it('closes a gap only within the tolerance', () => {
    const mesh = arraysOf(cube());
    for (let vertex = 0; vertex < 4; vertex++) mesh.positions[3 * vertex] += 0.002;
    expectClose(smoothNormals(mesh).subarray(0, 3), [1, 0, 0]);
    expectClose(smoothNormals(mesh, { tolerance: 0.0011 }), corners);
  });

  it('ignores triangles with no area, though rounding gives them a little', () => {
    const mesh = arraysOf(cube());
    const line = [1.1, 1.3, 1.7, 1, 1, 1, 0.7, 0.1, -1.1];
    expectClose(smoothNormals(extend(mesh, line, [24, 25, 26, 0, 0, 1, 2, 2, 2])).subarray(0, 72), corners);
  });

  it('is not swayed by unused vertices, and gives them unit normals', () => {
    const normals = smoothNormals(extend(arraysOf(cube()), [1e30, 0, 0, Number.NaN, 0, Infinity, 1, 1, 1]));
    expectClose(normals, [...corners, 0, 1, 0, 0, 1, 0, ...corners.subarray(0, 3)]);
  });

  it('points the poles of a sphere and the tip of a needle along their axes', () => {
    const sphere = arraysOf(new SphereGeometry(1, 16, 12));
    expectClose(smoothNormals(sphere), unitPositions(sphere.positions), 0.02);
    for (const radius of [0.02, 0.0005]) {
      expectClose(smoothNormals(arraysOf(new ConeGeometry(radius, 1, 6))).subarray(0, 3), [0, 1, 0], 1e-3);
    }
  });

  it('gives a direction to a part smaller than the tolerance', () => {
    const speck = extend(arraysOf(cube()), [0, 0, 0, 1e-5, 0, 0, 0, 1e-5, 0], [24, 25, 26]);
    expectClose(smoothNormals(speck).subarray(72), [0, 0, 1, 0, 0, 1, 0, 0, 1]);
  });

  it('takes an empty mesh', () => {
    expect(smoothNormals({ positions: new Float32Array(0) })).toEqual(new Float32Array(0));
  });

  it.each([
    [{ positions: new Float32Array(4) }, {}, 'positions must come in threes'],
    [{ positions: new Float32Array(6) }, {}, 'vertices must come in threes'],
    [{ positions: new Float32Array(9), indices: Uint16Array.of(0, 1) }, {}, 'indices must come in threes'],
    [{ positions: new Float32Array(9), indices: Uint16Array.of(0, 1, 3) }, {}, 'index 2 is 3'],
    [{ positions: new Float32Array(9).fill(Number.NaN, 4) }, {}, 'vertex 1 is at'],
    [{ positions: new Float32Array(9) }, { tolerance: -1 }, 'tolerance'],
    [{}, {}, 'positions must be a typed array'],
  ])('refuses mistake %#', (mesh, options, message) => expect(() => smoothNormals(mesh, options)).toThrow(message));
});

describe('a sheet doubled back to back', () => {
  function doubled(front, backIndices = front.indices) {
    const count = front.positions.length / 3;
    return extend(
      front,
      front.positions,
      [...backIndices].reverse().map((vertex) => vertex + count),
    );
  }

  it('keeps each side smooth, even across right-angled folds', () => {
    expectClose(smoothNormals(doubled(arraysOf(cube()))), [...corners, ...corners.map((value) => -value)]);
  });

  it('keeps the sides apart when they are triangulated differently', () => {
    const front = arraysOf(new PlaneGeometry(2, 2, 2, 2));
    front.positions[2] = 0.2;
    const back = [0, 1, 3, 4].flatMap((a) => [a, a + 3, a + 4, a, a + 4, a + 1]);
    const normals = smoothNormals(doubled(front, back));
    expect(at(normals, 4).z).toBeGreaterThan(0.99);
    expect(at(normals, 13).z).toBeLessThan(-0.99);
  });

  it('takes the first side when both use the same vertices', () => {
    const mesh = extend(arraysOf(new PlaneGeometry()), [], arraysOf(new PlaneGeometry()).indices.reverse());
    expectClose(smoothNormals(mesh), [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]);
  });
});

it('welds as brute force does, wherever the cell walls fall', () => {
  const vector = (max) => fc.array(fc.integer({ min: 0, max }), { minLength: 3, maxLength: 3 });
  const property = fc.property(vector(999), fc.array(vector(16), { minLength: 60 }), (origin, offsets) => {
    const cloud = offsets.flatMap((offset) => offset.map((value, axis) => (origin[axis] + value / 3) / 1010));
    const positions = Float32Array.from([0, 0, 0, 1, 1, 1, ...cloud]);
    const all = Uint32Array.from({ length: positions.length / 3 }, (_, i) => i);
    const expected = [];
    for (const vertex of all) {
      const near = expected.find((point) => at(positions, point).distanceTo(at(positions, vertex)) <= 0.0021);
      expected.push(near ?? vertex);
    }
    expect([...weld(positions, surveyMesh(positions, all), 0.0021)]).toEqual(expected);
  });
  fc.assert(property, seeded);
});
