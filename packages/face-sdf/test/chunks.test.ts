import { apis, parseChunk, readChunk, testChunks } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';
import { expect, it } from 'vitest';

const gpu = testChunks('face-sdf', import.meta.glob('./cases/*.ts', { eager: true }));

const parts = ['faceLight', 'facePickSide', 'faceShadow'].map((name) => readChunk('face-sdf', name));
const face = parseChunk(
  'face',
  `${parts.map((part) => part.glsl.replace(/#pragma.*/, '')).join('')}
float face(vec3 toLight, vec2 sides, float softness) {
  vec4 light = faceLight(toLight, vec3(0.0, 0.0, 1.0), vec3(0.0, 1.0, 0.0));
  return faceShadow(facePickSide(sides.x, sides.y, light), light, 0.0, 0.0, softness);
}`,
  `${parts.map((part) => part.wgsl).join('')}
fn face(toLight: vec3f, sides: vec2f, softness: f32) -> f32 {
  let light = faceLight(toLight, vec3f(0.0, 0.0, 1.0), vec3f(0.0, 1.0, 0.0));
  return faceShadow(facePickSide(sides.x, sides.y, light), light, 0.0, 0.0, softness);
}`,
);

function lightAt(azimuth, elevation) {
  return new Vector3()
    .setFromSphericalCoords(1, MathUtils.degToRad(90 - elevation), MathUtils.degToRad(azimuth))
    .toArray();
}

it.each([
  ['0°', (angle) => lightAt(angle, 20)],
  ['180°', (angle) => lightAt(180 + angle, 20)],
  ['the top, from side to side', (angle) => lightAt(90, 90 + angle)],
  ['the top, from front to back', (angle) => lightAt(0, 90 + angle)],
  ['the top, diagonally', (angle) => lightAt(40, 90 + angle)],
  ['the bottom', (angle) => lightAt(70, angle - 90)],
])('does not jump as the light crosses %s, though the two sides differ', async (_, path) => {
  const texels = [
    [1, 0],
    [0, 1],
    [0.3, 0.9],
  ];
  const steps = 301;
  const calls = texels.flatMap((sides) =>
    Array.from({ length: steps }, (_, step) => ({ toLight: path((step - 150) / 10), sides, softness: 0.01 })),
  );
  const results = await gpu.run(face, calls);
  for (const api of apis) {
    const lit = results[api].flat();
    const changes = lit.map((value, index) => (index % steps ? Math.abs(value - lit[index - 1]) : 0));
    expect(Math.max(...changes), `${api}, in a tenth of a degree`).toBeLessThan(0.05);
  }
});

it('darkens a texel at the angle that it stores, from either side and any height', async () => {
  const calls = [10, 45, 90, 135, 170].flatMap((angle) => {
    const value = (1 - Math.cos(MathUtils.degToRad(angle))) / 2;
    return [-30, 0, 60].flatMap((elevation) =>
      [angle - 1, angle + 1].flatMap((azimuth) => [
        { toLight: lightAt(azimuth, elevation), sides: [value, 0], softness: 0 },
        { toLight: lightAt(-azimuth, elevation), sides: [0, value], softness: 0 },
      ]),
    );
  });
  const results = await gpu.run(face, calls);
  const expected = calls.map((_, index) => [expect.closeTo(index % 4 < 2 ? 1 : 0, 4)]);
  for (const api of apis) expect(results[api]).toEqual(expected);
});
