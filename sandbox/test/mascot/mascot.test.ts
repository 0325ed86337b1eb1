import { createHash } from 'node:crypto';
import { vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { createMascot } from '../../src/mascot/index.ts';
import { largestDifference, posedPositions } from './posed.ts';

const mascot = createMascot();
const { mesh } = mascot;
const material = (name) => mascot.materials.find((each) => each.name === name);
const map = (name, slot) => mascot.images[material(name).maps[slot].image];
const cornersOf = ({ indexStart, indexCount }) => mesh.indices.subarray(indexStart, indexStart + indexCount);
const point = (values, vertex) => values.subarray(vertex * 3, vertex * 3 + 3);
const channel = ({ data }, index) => new Set(data.filter((_, at) => at % 4 === index));

function areaVector(positions, corners, start) {
  const [a, b, c] = [0, 1, 2].map((corner) => point(positions, corners[start + corner]));
  return vec3.cross([0, 0, 0], vec3.sub([0, 0, 0], b, a), vec3.sub([0, 0, 0], c, a));
}

function texelAt({ width, height, data }, u, v) {
  const start = (Math.floor(v * height) * width + Math.floor(u * width)) * 4;
  return data.subarray(start, start + 4);
}

function digest(character) {
  const hash = createHash('sha1');
  const text = JSON.stringify(character, (_, value) => (ArrayBuffer.isView(value) ? void hash.update(value) : value));
  return hash.update(text).digest('hex');
}

describe('the mesh', () => {
  it('is the same each time, and is plain data', () => {
    expect(digest(structuredClone(createMascot()))).toBe(digest(mascot));
  });

  it('keeps to its budget, and its materials share out every triangle', () => {
    expect(mesh.indices.length / 3).toBeLessThan(50_000);
    expect(Math.max(...mascot.images.flatMap(({ width, height }) => [width, height]))).toBeLessThanOrEqual(1024);
    const end = mascot.materials.reduce((start, { indexStart, indexCount }) => {
      expect(indexStart).toBe(start);
      return start + indexCount;
    }, 0);
    expect(end).toBe(mesh.indices.length);
  });

  it.each([undefined, 0, 1.5, 4])('stands on the ground at time %s', (time) => {
    const heights = posedPositions(mascot, time)
      .filter((_, at) => at % 3 === 1)
      .sort();
    expect(Math.abs(heights[0])).toBeLessThan(0.002);
    expect(heights.at(-1)).toBeGreaterThan(1.2);
    expect(heights.at(-1)).toBeLessThan(1.6);
  });

  it('has unit normals, whole weights, and UVs and colours in range', () => {
    const vertices = Array.from({ length: mesh.positions.length / 3 }, (_, vertex) => vertex);
    const weightOf = (vertex) => mesh.weights.subarray(vertex * 4, vertex * 4 + 4).reduce((a, b) => a + b);
    expect(mesh.positions.every(Number.isFinite)).toBe(true);
    expect(vertices.filter((vertex) => !(Math.abs(vec3.length(point(mesh.normals, vertex)) - 1) < 1e-4))).toEqual([]);
    expect(vertices.filter((vertex) => !(Math.abs(weightOf(vertex) - 1) < 1e-6))).toEqual([]);
    for (const values of [mesh.uvs, mesh.colors]) expect(values.every((value) => value >= 0 && value <= 1)).toBe(true);
  });

  it.each(['face', 'skin', 'tights', 'leather', 'gold', 'badge', 'tail', 'hair'])('winds the %s outward', (name) => {
    const corners = cornersOf(material(name));
    let agreeing = 0;
    for (let start = 0; start < corners.length; start += 3) {
      const facing = vec3.dot(areaVector(mesh.positions, corners, start), point(mesh.normals, corners[start]));
      if (facing > 0) agreeing += 3;
    }
    // The undersides of locks borrow the normals of the whole head of hair.
    expect(agreeing / corners.length).toBeGreaterThan(material(name).role === 'hair' ? 0.6 : 0.95);
  });
});

describe('the maps', () => {
  it('cover every effect', () => {
    const slots = new Set(mascot.materials.flatMap(({ maps }) => Object.keys(maps)));
    const wanted = [
      'base',
      'light',
      'coolRamp',
      'warmRamp',
      'face',
      'stockings',
      'pbr',
      'normal',
      'emission',
      'matcap',
      'expression',
      'alwaysLit',
      'metalMask',
    ];
    expect([...slots].sort()).toEqual(wanted.sort());
    for (const index of [0, 1, 2]) expect(channel(map('tights', 'stockings'), index).size).toBeGreaterThan(2);
    for (const index of [0, 1]) expect(channel(map('leather', 'pbr'), index).size).toBeGreaterThan(2);
    for (const index of [2, 3]) expect(channel(map('face', 'face'), index).size).toBeGreaterThan(2);
    expect([...texelAt(map('eyes', 'face'), 0.2, 0.5)]).toEqual([255, 255, 0, 255]);
  });

  it.each([
    ['skin', 0],
    ['leather', 4],
    ['gold', 5],
    ['tights', 6],
  ])('put the %s in region %i', (name, region) => {
    const light = map(name, 'light');
    const alphas = cornersOf(material(name)).map(
      (vertex) => texelAt(light, mesh.uvs[vertex * 2], mesh.uvs[vertex * 2 + 1])[3],
    );
    expect([...new Set(alphas)]).toEqual([32 * region + 5]);
  });

  it('put the flush on her cheeks, the blush across her nose and gloom on her brow', () => {
    const marks = (u, v) => [...texelAt(map('face', 'expression'), u, v).subarray(0, 3)].map((byte) => byte > 200);
    expect(marks(0.73, 0.79)[0]).toBe(true);
    expect(marks(0.5, 0.77)).toEqual([false, true, false]);
    expect(marks(0.5, 0.5)).toEqual([false, false, true]);
    expect(marks(0.5, 0.93)).toEqual([false, false, false]);
  });

  it('have ramps that end in white, with skin at the bottom', () => {
    const ramp = map('outfit', 'warmRamp');
    expect([ramp.width, ramp.height, map('hair', 'coolRamp').height]).toEqual([256, 16, 2]);
    const warmth = Array.from({ length: 8 }, (_, row) => {
      expect([...texelAt(ramp, 0.999, row / 8)]).toEqual([255, 255, 255, 255]);
      return texelAt(ramp, 0.75, row / 8)[0];
    });
    expect(warmth.indexOf(Math.max(...warmth))).toBe(7);
  });

  it('keep her left cheek lit longest, and part the face down the middle at 90°', () => {
    const across = [0.15, 0.3, 0.5, 0.7, 0.85].map((u) => texelAt(map('face', 'face'), u, 0.4)[3]);
    expect(across).toEqual(across.toSorted((a, b) => a - b));
    expect(Math.abs(across[2] - 128)).toBeLessThan(4);
    const cheek = cornersOf(material('face')).find((vertex) => mesh.positions[vertex * 3] > 0.1);
    expect(mesh.uvs[cheek * 2]).toBeGreaterThan(0.7);
  });
});

describe('the motion', () => {
  function eyeArea(time, expression) {
    const [positions, corners] = [posedPositions(mascot, time, expression), cornersOf(material('eyes'))];
    let area = 0;
    for (let start = 0; start < corners.length; start += 3) area += vec3.length(areaVector(positions, corners, start));
    return area;
  }

  it('loops without a jump', () => {
    const start = posedPositions(mascot, 0);
    expect(largestDifference(start, posedPositions(mascot, mascot.clips[0].duration))).toBeLessThan(1e-5);
    expect(largestDifference(start, posedPositions(mascot, 1))).toBeGreaterThan(0.02);
  });

  it('starts with open eyes, and blinks down to the lashes', () => {
    const open = eyeArea(undefined, undefined);
    expect(eyeArea(0, undefined)).toBeCloseTo(open, 6);
    expect(eyeArea(2, undefined)).toBeLessThan(0.25 * open);
    expect(eyeArea(undefined, 'blink')).toBeLessThan(0.25 * open);
  });
});
