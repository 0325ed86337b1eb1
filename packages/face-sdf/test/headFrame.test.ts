import fc from 'fast-check';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { headFrame } from '../src/index.ts';

const near = (list) => list.map((value) => expect.closeTo(value, 6));
const triple = (min, max) => fc.array(fc.double({ min, max, noNaN: true }), { minLength: 3, maxLength: 3 });
const rotation = triple(-3, 3).map((angles) => new Quaternion().setFromEuler(new Euler(...angles)));

it('follows rotation, and ignores position and scale', () => {
  const property = fc.property(triple(-50, 50), rotation, triple(0.001, 100), (position, turn, scale) => {
    const { elements } = new Matrix4().compose(new Vector3(...position), turn, new Vector3(...scale));
    expect(headFrame(elements)).toEqual({
      forward: near(new Vector3(0, 0, 1).applyQuaternion(turn).toArray()),
      up: near(new Vector3(0, 1, 0).applyQuaternion(turn).toArray()),
      handedness: 1,
    });
  });
  fc.assert(property, { seed: 1 });
});

it('stays square under a parent with uneven scale', () => {
  const property = fc.property(rotation, triple(0.1, 10), (turn, scale) => {
    const { elements } = new Matrix4().makeScale(...scale).multiply(new Matrix4().makeRotationFromQuaternion(turn));
    const frame = headFrame(elements);
    const [forward, up] = [frame.forward, frame.up].map((list) => new Vector3(...list));
    expect([forward.length(), up.length(), forward.dot(up)]).toEqual(near([1, 1, 0]));
  });
  fc.assert(property, { seed: 2 });
});

it("takes a bone's own axes", () => {
  const { elements } = new Matrix4().makeRotationY(Math.PI / 2);
  const frame = headFrame(elements, undefined, { forward: [0, 1, 0], up: [-1, 0, 0] });
  expect(frame).toEqual({ forward: near([0, 1, 0]), up: near([0, 0, 1]), handedness: 1 });
});

it('reports a mirrored head', () => {
  const { elements } = new Matrix4().makeRotationY(Math.PI / 2).scale(new Vector3(-1, 1, 1));
  expect(headFrame(elements)).toEqual({ forward: near([1, 0, 0]), up: near([0, 1, 0]), handedness: -1 });
});

it('reuses a frame, and keeps it while the head is scaled to nothing', () => {
  const frame = headFrame(new Matrix4().makeRotationY(Math.PI / 2).elements);
  expect(headFrame(new Matrix4().makeScale(0, 0, 0).elements, frame)).toBe(frame);
  expect(frame.forward).toEqual(near([1, 0, 0]));
  expect(headFrame(new Matrix4().elements, frame)).toBe(frame);
  expect(frame.forward).toEqual([0, 0, 1]);
});

it('refuses anything but 16 numbers', () => {
  expect(() => headFrame(new Matrix4())).toThrow('16 numbers');
});
