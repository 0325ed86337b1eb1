import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { harmonicsFromColors, harmonicsFromEquirectangular } from '../src/index.ts';

const gpu = testChunks('ambient', import.meta.glob('./cases/*.ts', { eager: true }));
const normals = [
  [0, 1, 0],
  [0, -1, 0],
  [1, 0, 0],
  [0, 0, -1],
  [0.48, 0.6, 0.64],
  [-0.8, 0.36, -0.48],
];

async function expectLight(harmonics, colorAt, digits) {
  const calls = normals.map((normal) => ({ normal, ...harmonics, flatten: 0, strength: 1 }));
  const results = await gpu.run(readChunk('ambient', 'ambientHarmonics'), calls);
  const expected = normals.map((normal) => colorAt(normal).map((value) => expect.closeTo(value, digits)));
  for (const api of apis) expect(results[api], api).toEqual(expected);
}

it('shows sky upward, ground downward and the horizon all round', async () => {
  const [sky, horizon, ground] = [
    [0.2, 0.5, 1],
    [0.9, 0.8, 0.7],
    [0.3, 0.2, 0.1],
  ];
  // The one parabola through the three colours.
  const colorAt = ([, y]) =>
    sky.map((_, i) => (sky[i] * y * (y + 1)) / 2 + horizon[i] * (1 - y * y) + (ground[i] * y * (y - 1)) / 2);
  await expectLight(harmonicsFromColors({ sky, horizon, ground }), colorAt, 4);
});

it('matches the cosine-weighted sum over a panorama', async () => {
  const [width, height] = [128, 64];
  // Between them the channels use all nine terms, and no others.
  const radiance = ({ x, y, z }) => [2 + x + y * z, 2 + y + x * z + z * z, 2 - z + x * y + x * x];
  const texels = Array.from({ length: width * height }, (_, index) => {
    const polar = ((Math.floor(index / width) + 0.5) / height) * Math.PI;
    const longitude = (((index % width) + 0.5) / width - 0.5) * 2 * Math.PI;
    const toward = new Vector3().setFromSphericalCoords(1, polar, Math.PI / 2 - longitude);
    return { toward, color: radiance(toward), area: (Math.sin(polar) * 2 * Math.PI ** 2) / (width * height) };
  });
  const colorAt = (normal) => {
    const n = new Vector3(...normal);
    return [0, 1, 2].map((i) =>
      texels.reduce((sum, t) => sum + (t.color[i] * Math.max(n.dot(t.toward), 0) * t.area) / Math.PI, 0),
    );
  };
  const data = Float32Array.from(texels.flatMap((texel) => texel.color));
  await expectLight(harmonicsFromEquirectangular({ width, height, data }), colorAt, 2);
});
