import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { BoxGeometry, Matrix4, Vector2, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { outlineEdges } from '../src/index.ts';
import { orthographic, perspective } from './cameras.ts';
import { lawDefaults } from './laws.ts';

const gpu = testChunks('outline', import.meta.glob('./cases/*.ts', { eager: true }));
const run = (name: string, calls: Parameters<typeof gpu.run>[1]) => gpu.run(readChunk('outline', name), calls);

it('gives the tangent law its worked value to nine places', async () => {
  const results = await run('outlineTangent', [{ ...lawDefaults, width: 1 }]);
  for (const api of apis) expect(results[api][0][0]).toBeCloseTo(0.000535898, 9);
});

it('makes the pixel law exact, square to the silhouette, anywhere on screen', async () => {
  const cameras = [
    perspective(20, 2),
    perspective(100, 2),
    perspective(60, 2, [0.7, -0.5]),
    orthographic(2, 2, [0.3, 0]),
  ];
  const places = [
    [0, 0],
    [0.95, 0.9],
    [-0.9, 0.3],
  ];
  const silhouettes = cameras.flatMap((camera) => {
    const clipFromView = new Matrix4().fromArray(camera);
    const at = (x: number, y: number, z: number) => new Vector3(x, y, z).applyMatrix4(clipFromView.clone().invert());
    return places.flatMap(([x, y]) =>
      [0, 0.7, 0.97].flatMap((z) =>
        [0, 1, 2.5, 4].map((angle) => {
          // The surface touches the plane that holds the ray and a line on screen.
          const position = at(x, y, z);
          const tangent = at(x - Math.sin(angle) / 2, y + Math.cos(angle), z).sub(position);
          const normal = at(x, y, -1).sub(position).cross(tangent).negate();
          return { camera, clipFromView, position, normal, x, y, angle };
        }),
      ),
    );
  });
  const results = await run(
    'outlinePixels',
    silhouettes.map(({ camera, position, normal }) => ({
      position: position.toArray(),
      normal: normal.toArray(),
      scale: 1,
      clipFromView: camera,
      viewHeight: 600,
      width: 3,
      thinBelow: 0,
    })),
  );
  for (const api of apis) {
    for (const [index, { clipFromView, x, y, angle }] of silhouettes.entries()) {
      const clip = new Vector3().fromArray(results[api][index]).applyMatrix4(clipFromView);
      const shift = new Vector2((clip.x - x) * 600, (clip.y - y) * 300);
      expect(shift.x).toBeCloseTo(3 * Math.cos(angle), 2);
      expect(shift.y).toBeCloseTo(3 * Math.sin(angle), 2);
    }
  }
});

it('finds 12 creases and 6 silhouettes on a cube', async () => {
  const cube = new BoxGeometry(1, 1, 1, 1, 1, 1).rotateY(0.6).rotateX(0.5).translate(0, 0, -5);
  const positions = cube.attributes.position.array;
  const { count, vertices, flags } = outlineEdges({ positions, indices: cube.index?.array });
  const calls = Array.from({ length: count }, (_, edge) => {
    const [start, end, left, right] = Array.from(vertices.subarray(4 * edge, 4 * edge + 4), (vertex) =>
      positions.slice(3 * vertex, 3 * vertex + 3),
    );
    const weights = { silhouette: 2, boundary: 0.5, crease: 1, material: 0.5 };
    return { start, end, left, right, flags: flags[edge], clipFromView: perspective(30), creaseAngle: 60, ...weights };
  });
  const results = await run('edgeClassify', calls);
  for (const api of apis) expect(results[api].flat().sort().join('')).toBe('000000111111222222');
});

describe('a brush stroke', () => {
  const style = { strokeWidth: 8, footprint: 1, frequency: 6 };
  const places = Array.from({ length: 400 }, (_, step) => [0.003 * step, 0.2 + 0.002 * step, 0.1]);

  it('looks the same on any edge through a place, whichever way it runs', async () => {
    const edges = [
      [5, 2, 10, 0],
      [-1, 2, -3, 0],
    ];
    const calls = places.flatMap((bindPosition) =>
      edges.map((coordinates) => ({ ...style, coordinates, bindPosition, taper: 0.5, brush: 0.8 })),
    );
    for (const results of Object.values(await run('edgeStroke', calls))) {
      const coverage = results.flat();
      for (let at = 0; at < coverage.length; at += 2) expect(coverage[at]).toBeCloseTo(coverage[at + 1], 3);
      expect(coverage.filter((value) => value < 0.1).length).toBeGreaterThan(80);
      expect(coverage.filter((value) => value > 0.9).length).toBeGreaterThan(80);
    }
  });

  it('swells and tapers gradually', async () => {
    // A footprint twice the width makes coverage measure the width.
    const calls = places.map((bindPosition) => ({
      ...style,
      strokeWidth: 2,
      footprint: 4,
      coordinates: [5, 0, 10, 0],
      bindPosition,
      taper: 1,
      brush: 0,
    }));
    for (const results of Object.values(await run('edgeStroke', calls))) {
      const widths = results.map(([coverage]) => 2 * coverage);
      expect(Math.min(...widths)).toBeLessThan(0.15);
      expect(Math.max(...widths)).toBeGreaterThan(0.95);
      expect(Math.max(...widths.slice(1).map((width, step) => Math.abs(width - widths[step])))).toBeLessThan(0.15);
    }
  });
});
