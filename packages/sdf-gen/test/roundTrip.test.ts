import { readdirSync, readFileSync } from 'node:fs';
import { apis, describeWithSamples, parseChunk, readChunk, samplePath, useGpu } from '@celkit/gpu-test';
import { expect, it } from 'vitest';
import { readMask } from '../src/cli/readMask.ts';
import { encodeMap, mergeMasks } from '../src/index.ts';
import { disc, paint, threshold } from './masks.ts';

const gpu = useGpu();
const chunks = ['faceDecode16', 'faceLight', 'faceShadow'].map((name) => readChunk('face-sdf', name));
const shade = parseChunk(
  'shade',
  `${chunks.map((chunk) => chunk.glsl).join('\n')}
float shade(vec2 bytes, vec3 toLight) {
  return faceShadow(faceDecode16(bytes), faceLight(toLight, vec3(0, 0, 1), vec3(0, 1, 0)), 0.0, 0.0, 0.0);
}`,
  `${chunks.map((chunk) => chunk.wgsl).join('\n')}
fn shade(bytes: vec2f, toLight: vec3f) -> f32 {
  return faceShadow(faceDecode16(bytes), faceLight(toLight, vec3f(0, 0, 1), vec3f(0, 1, 0)), 0.0, 0.0, 0.0);
}`,
);

/**
 * Expects the shader to show each mask at its angle in every texel, save those whose grey puts the edge through
 * their centre. Texels that hold the same bytes shade alike, so only each distinct level is sent: all of those near
 * the threshold, and a spread of the rest.
 */
async function expectRoundTrip(masks) {
  const map = mergeMasks(masks);
  expect(map.warnings).toEqual([]);
  const bytes = encodeMap(map, 'rg16');
  const calls = [];
  const wanted = [];
  for (const [index, { data }] of masks.entries()) {
    const seen = new Uint8Array(65536);
    for (let i = 0; i < data.length; i++) {
      if (Math.abs(data[i] - 127.5) > 8) seen[256 * bytes[4 * i] + bytes[4 * i + 1]] |= data[i] > 127 ? 2 : 1;
    }
    expect(seen.includes(3)).toBe(false);
    const angle = (map.angles[index] * Math.PI) / 180;
    const edge = 65535 * threshold(map.angles[index]);
    const levels = [...seen.keys()].filter((level) => seen[level]);
    expect(levels.every((level) => level > edge === (seen[level] === 2))).toBe(true);
    for (const level of levels.filter((level) => Math.abs(level - edge) < 400 || level % 85 === 0)) {
      calls.push({ bytes: [(level >> 8) / 255, (level & 255) / 255], toLight: [Math.sin(angle), 0, Math.cos(angle)] });
      wanted.push(seen[level] === 2);
    }
  }
  expect(new Set(wanted).size).toBe(2);
  const results = await gpu.run(shade, calls);
  for (const api of apis)
    expect(
      calls.filter((_, i) => results[api][i][0] > 0.5 !== wanted[i]),
      api,
    ).toEqual([]);
}

it('shows each drawn mask again through the face-sdf chunks', () =>
  expectRoundTrip([60, 45, 31, 12].map((radius) => paint(128, 96, disc(110 - radius * 0.6, 48, radius + 0.3)))));

describeWithSamples('painted masks', () => {
  it.each(['face', 'shapes'])('shows each of %s again through the face-sdf chunks', async (set) => {
    const files = readdirSync(samplePath('face-masks', set)).map((name) => samplePath('face-masks', set, name));
    await expectRoundTrip(await Promise.all(files.map((file) => readMask(readFileSync(file), file))));
  });
});
