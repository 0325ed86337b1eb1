import fc from 'fast-check';
import { BoxGeometry, type BufferGeometry, Matrix4, PlaneGeometry, SphereGeometry } from 'three';
import { describe, expect, it } from 'vitest';
import { outlineCullFace, outlineEdges } from '../src/index.ts';

const edgesOf = (geometry: BufferGeometry) =>
  outlineEdges({ positions: geometry.attributes.position.array, indices: geometry.index?.array });
const square = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];

describe('outlineEdges', () => {
  it('lists each edge with its opposite vertices', () => {
    const edges = outlineEdges({ positions: square, indices: [0, 1, 2, 0, 2, 3] });
    expect([...edges.vertices]).toEqual([0, 1, 2, 2, 1, 2, 0, 0, 2, 0, 1, 3, 2, 3, 0, 0, 3, 0, 2, 2]);
    expect([...edges.flags]).toEqual([1, 1, 0, 1, 1]);
    expect([...edges.triangles]).toEqual([0, 0, 0, 1, 1]);
  });

  it.each([1e-6, 1, 1e6])('welds a cube %d across, with or without indices', (size) => {
    const cube = new BoxGeometry(size, size, size);
    for (const geometry of [cube, cube.toNonIndexed()]) expect([...edgesOf(geometry).flags]).toEqual(Array(18).fill(0));
  });

  it('closes the seam and poles of a sphere', () => {
    const { count, flags } = edgesOf(new SphereGeometry(1, 160, 160));
    expect(count).toBe(3 * 160 * 159);
    expect(flags.some(Boolean)).toBe(false);
  });

  it('finds the rim of a sheet', () => {
    expect(edgesOf(new PlaneGeometry(1, 1, 7, 5)).flags.filter(Boolean)).toHaveLength(24);
  });

  it('flags a change of material', () => {
    const edges = outlineEdges({ positions: square, indices: [0, 1, 2, 0, 2, 3], materials: [4, 7] });
    expect([...edges.flags]).toEqual([1, 1, 2, 1, 1]);
  });

  it('takes a sheet doubled back to back as one', () => {
    const indices = [0, 1, 2, 0, 2, 3, 6, 5, 4, 7, 6, 4];
    const edges = outlineEdges({ positions: [...square, ...square], indices, materials: [0, 0, 1, 1] });
    expect([...edges.flags]).toEqual([1, 1, 0, 1, 1]);
  });

  it('takes an edge of three faces as a boundary', () => {
    const edges = outlineEdges({ positions: [...square, 0, 0, 1], indices: [0, 2, 1, 0, 2, 3, 0, 2, 4] });
    expect([...edges.flags]).toEqual(Array(7).fill(1));
  });

  it('has no edges for an empty mesh or a collapsed triangle', () => {
    expect(outlineEdges({ positions: [] }).count).toBe(0);
    expect(outlineEdges({ positions: [1, 1, 0, 1, 1, -0, 1, 1, 0] }).count).toBe(0);
  });

  it('agrees with a plain count on any triangles, however their corners are jittered', () => {
    const triangle = fc.uniqueArray(fc.nat(11), { minLength: 3, maxLength: 3 });
    // The second place lies on the border between two of the welding grid's cells.
    const place = (point: number) => [[0, 32e-6, 1][point % 3], (point / 3) & 1, Math.floor(point / 6)];
    const property = fc.property(fc.array(triangle, { maxLength: 40 }), (others) => {
      const triangles = [[0, 1, 11], ...others];
      const opposites = new Map<string, Set<number>>();
      for (const corners of triangles) {
        for (const opposite of corners) {
          const key = String(corners.filter((point) => point !== opposite).sort());
          opposites.set(key, (opposites.get(key) ?? new Set<number>()).add(opposite));
        }
      }
      const points = triangles.flat();
      const positions = points.flatMap((point, corner) => place(point).map((value) => value + 2e-7 * Math.sin(corner)));
      const { count, vertices, flags } = outlineEdges({ positions });
      expect(count).toBe(opposites.size);
      for (let edge = 0; edge < count; edge++) {
        const [start, end, left, right] = Array.from(vertices.subarray(4 * edge, 4 * edge + 4), (at) => points[at]);
        const expected = [...(opposites.get(String([start, end].sort())) ?? [])];
        expect([left, right, flags[edge]]).toEqual([
          expected[0],
          expected[1] ?? expected[0],
          Number(expected.length !== 2),
        ]);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 100 });
  });

  it('says what is wrong with a bad mesh', () => {
    expect(() => outlineEdges({ positions: square })).toThrow('in threes');
    expect(() => outlineEdges({ positions: square, indices: [0, 1, 4] })).toThrow('indices[2] is 4');
    expect(() => outlineEdges({ positions: [0, Number.NaN, 0], indices: [] })).toThrow('positions[1] is NaN');
    expect(() => outlineEdges({ positions: square, indices: [0, 1, 2], materials: [] })).toThrow('one id a triangle');
  });
});

it('culls the other faces of a mirrored hull', () => {
  const turned = (x: number, y: number) =>
    new Matrix4().makeRotationY(2).multiply(new Matrix4().makeScale(x, y, 3)).elements;
  expect([turned(1, 2), turned(-1, 2), turned(-1, -2)].map(outlineCullFace)).toEqual(['front', 'back', 'front']);
});
