import { apis, readChunk, testChunks } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';
import { expect, it } from 'vitest';

const gpu = testChunks('specular', import.meta.glob('./cases/*.ts', { eager: true }));

it('draws one ring down the front of a head, moved toward the crown by shift', async () => {
  const latitudes = Array.from({ length: 181 }, (_, index) => index - 90);
  const normals = latitudes.map((latitude) =>
    new Vector3().setFromSphericalCoords(1, MathUtils.degToRad(90 - latitude), 0).toArray(),
  );
  const head = { headCenter: [0, 0, 0], headUp: [0, 1, 0], noise: 0.5, shift: Math.tan(Math.PI / 9), jitter: 0 };
  const tangents = await gpu.run(
    readChunk('specular', 'specularHairTangent'),
    normals.map((position) => ({ position, ...head })),
  );
  const view = { toLight: [0, 0, 1], toEye: [0, 0, 1], exponent: 300 };
  const lobes = await gpu.run(
    readChunk('specular', 'specularHairRing'),
    normals.map((normal, index) => ({ normal, tangent: tangents.webgl1[index], ...view })),
  );
  // cos(d)^300 falls to a half 3.9° either side of the ring.
  for (const api of apis)
    expect(latitudes.filter((_, index) => lobes[api][index][0] > 0.5)).toEqual([17, 18, 19, 20, 21, 22, 23]);
});
