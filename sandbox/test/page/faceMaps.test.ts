import { prepareCharacter } from '@celkit/character';
import { validateLook } from '@celkit/look';
import { bakeFaceMap, projectVertices } from '@celkit/sdf-gen';
import { unzipSync } from 'fflate';
import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { build, image, person, skull } from '../../../packages/character/test/figure.ts';
import { faceChores } from '../../src/page/face/chores.ts';
import { coordsOf, faceMesh } from '../../src/page/face/faceMap.ts';
import { fitted, guessLayout } from '../../src/page/face/layouts.ts';
import { degreesOf, fromFunction, resized, sample, thresholdOf } from '../../src/page/face/texels.ts';
import { mapIn, wear } from '../../src/page/face/wear.ts';
import { FaceSurface, lightOnFace } from '../../src/page/paint/FaceSurface.ts';
import { Stroke } from '../../src/page/paint/Stroke.ts';
import { planOf } from '../../src/page/state/plans.ts';
import { createPoser } from '../../src/pose/index.ts';

const plain = { version: 1 };
const size = { width: 100, height: 100 };
const mapOf = (value, more = {}) => ({ ...size, data: fromFunction(size, value), layout: 'uv', ...more });
const { face, cloth } = person();
const prepared = prepareCharacter(build([face, cloth]));
const largestGap = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

describe('a stroke', () => {
  // A flat face, a unit wide, that goes dark at 90° all over.
  const places = new Float32Array(3 * 100 * 100).map(
    (_, at) => [(Math.floor(at / 3) % 100) + 0.5, Math.floor(at / 300) + 0.5, 0][at % 3] / 100,
  );
  const base = mapOf(() => 0.5);
  const paint = (settings, from = base) => {
    const stroke = new Stroke(from, places, { paints: 'shadow', angle: 60, mirrored: true, axis: 0.5, ...settings });
    for (const y of [0.3, 0.7]) stroke.lineTo([0.25, y, 0], 0.1);
    return stroke.map;
  };
  const angleAt = (data, u, v = 0.5) => degreesOf(sample({ ...size, data }, u, v));

  it("puts the shadow's edge at the brush's, for the light's angle, and leaves the rest", () => {
    const { data, right } = paint({});
    for (const edge of [[0.15], [0.35], [0.25, 0.8]]) expect(angleAt(data, ...edge)).toBeCloseTo(60, 0);
    expect(angleAt(data, 0.25)).toBeLessThan(50);
    expect([angleAt(data, 0.75), right, angleAt(base.data, 0.25)]).toEqual([
      expect.closeTo(90),
      undefined,
      expect.closeTo(90),
    ]);
  });

  it('only ever darkens with shadow, and lightens with light', () => {
    expect(paint({ angle: 120 }).data).toEqual(base.data);
    expect(paint({ paints: 'light', angle: 60 }).data).toEqual(base.data);
    expect(angleAt(paint({ paints: 'light', angle: 120 }).data, 0.35)).toBeCloseTo(120, 0);
  });

  it('lands on the mirrored texels under light from the right', () => {
    const { data } = paint({ angle: -60 });
    expect([angleAt(data, 0.65), angleAt(data, 0.25)]).toEqual([expect.closeTo(60, 0), expect.closeTo(90)]);
  });

  describe('through masks', () => {
    const shadow = (map, angle) => map.data.filter((value) => degreesOf(value) < angle).length / map.data.length;
    const slope = mapOf((u) => thresholdOf(175 - 120 * u));
    const painted = paint({ angle: 40, mirrored: false }, slope);
    const zipped = (map) =>
      Object.entries(unzipSync(faceChores.zipMasks(map, [30, 50, 90]))).map(([path, bytes]) => ({
        path,
        content: new Blob([bytes]),
      }));

    it('keeps its shadow at angles between them, and the other side', async () => {
      const merged = await faceChores.merge(zipped(painted));
      const wanted = { data: resized(painted, merged) };
      for (const angle of [35, 40, 45, 70]) expect(shadow(merged, angle) / shadow(wanted, angle)).toBeCloseTo(1, 2);
      expect(angleAt(painted.right, 0.25)).toBeCloseTo(
        degreesOf(sample({ ...merged, data: merged.right }, 0.25, 0.5)),
        0,
      );
    });

    it('is gone once the masks are painted over', async () => {
      const original = zipped({ ...painted, right: undefined }).at(-1);
      const merged = await faceChores.merge([...zipped(slope).slice(0, -1), original]);
      expect(shadow(merged, 45)).toBe(0);
    });
  });

  it('gives the other side a map of its own when it is not mirrored, and later paints both', () => {
    const oneSided = paint({ angle: -60, mirrored: false });
    expect([oneSided.data, angleAt(oneSided.right, 0.35)]).toEqual([base.data, expect.closeTo(60, 0)]);
    const both = paint({ angle: 30 }, oneSided);
    expect([angleAt(both.data, 0.35), angleAt(both.right, 0.65)]).toEqual([
      expect.closeTo(30, 0),
      expect.closeTo(30, 0),
    ]);
  });
});

it.each([false, true])('finds the point under the cursor on a turned head (orthographic: %s)', (orthographic) => {
  const { pose } = createPoser(prepared);
  for (let at = 0; at < pose.jointMatrices.length; at += 16)
    mat4.fromYRotation(pose.jointMatrices.subarray(at), Math.PI / 2);
  const [x, y, z] = prepared.head.centre;
  const camera = { azimuth: 90, elevation: 0, target: [z, y, -x], distance: 10, fov: 2, orthographic };
  const surface = new FaceSurface({ prepared, pose }, faceMesh(prepared).indices);
  const { point, halfHeight } = surface.hit(camera, 0.2, 0.1);
  expect([point[0] - x, point[1] - y]).toEqual([
    expect.closeTo(0.2 * halfHeight, 4),
    expect.closeTo(0.1 * halfHeight, 4),
  ]);
  expect(point[2] - z).toBeGreaterThan(0.7 * skull.radii[2]);
  expect(surface.hit(camera, 0.9, 0.9)).toBeUndefined();
  expect(lightOnFace({ prepared, pose }, { azimuth: 50, elevation: 30 })).toBeCloseTo(-40, 3);
});

describe('a map on a face', () => {
  const worn = (model, map) => {
    const { look, image: added } = wear(model, plain, map);
    const dressed = { ...model, character: { ...model.character, images: [...model.character.images, added] } };
    const plan = planOf(dressed, 0, validateLook(look, 'the look'));
    return { plan, added, read: mapIn(dressed, plan) };
  };

  it.each(['uv', 'projection'])('is read back from the look to 16 bits, on both sides, in the %s', (layout) => {
    const map = mapOf((u, v) => u * v, { layout, right: fromFunction(size, (u) => 1 - u) });
    const { read } = worn(prepared, map);
    expect(read.layout).toBe(layout);
    expect(Math.max(largestGap(read.data, map.data), largestGap(read.right, map.right))).toBeLessThan(1e-5);
  });

  it("leaves the other channels of a game's map as they are", () => {
    const source = build([face, cloth]);
    source.images.push(image('FaceMap.png', (u) => [10, 20, 30, 255 * u], 100, 100));
    source.materials[0].maps.face = { image: source.images.length - 1, wrapU: 'clamp', wrapV: 'clamp' };
    const { plan, added } = worn(
      prepareCharacter(source),
      mapOf(() => 0.2),
    );
    expect([...added.data.subarray(0, 4), plan.channels.noseLine]).toEqual([10, 20, 30, 51, 'face.b']);
  });

  it('stays where it was drawn when its projection is not quite that of the head', () => {
    const own = prepared.faceProjection;
    const projection = { ...own, centre: own.centre.with(0, own.centre[0] + 0.8 * own.near) };
    const map = mapOf((u) => thresholdOf(180 * u), { layout: 'projection', projection });
    const moved = fitted(prepared, map);
    const { positions, indices } = faceMesh(prepared);
    const front = indices.filter((vertex) => positions[3 * vertex + 2] > prepared.head.centre[2] + 0.06);
    const values = (from, coords) =>
      Array.from(front, (vertex) => sample(from, coords[2 * vertex], coords[2 * vertex + 1]));
    const wanted = values(map, projectVertices(projection, positions));
    expect(largestGap(values(map, coordsOf(prepared, 'projection')), wanted)).toBeGreaterThan(0.04);
    expect(largestGap(values(moved, coordsOf(prepared, 'projection')), wanted)).toBeLessThan(0.015);
  });

  it.each(['uv', 'projection'])('is told by its content to lie in the %s', (layout) => {
    expect(guessLayout(prepared, bakeFaceMap(faceMesh(prepared), { size: 64, layout }))).toBe(layout);
  });
});
