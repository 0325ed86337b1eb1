import { quat } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { limitRotation } from '../../src/pose/jointLimits.ts';
import { bone, clipOf, hold, placeOf, poserOf, rounded, turn } from './rig.ts';

const knee = { min: [0.008, 0, 0], max: [Math.PI, 0, 0] };
const inheriting = (source, ratio, more = {}) =>
  bone(-1, [0, 0, 0], { inherit: { bone: source, ratio, rotation: true, translation: true }, ...more });

/** A straight leg of two unit bones: 0 is the hip, 1 the knee, 2 the ankle and 3 its goal. */
function leg(goal, { links = [{ bone: 1, limits: knee }, { bone: 0 }], extras = [], tracks = [] } = {}) {
  const ik = { effector: 2, iterations: 40, maxStep: 2, links };
  const poser = poserOf({
    bones: [bone(-1, [0, 2, 0]), bone(0, [0, -1, 0]), bone(1, [0, -1, 0]), bone(-1, [0, 0, 0], { ik }), ...extras],
  });
  poser.update(clipOf(hold('translation', 3, goal), ...tracks), 0);
  return poser;
}

describe('IK', () => {
  it('bends a straight knee forward, to where the triangle puts it', () => {
    const poser = leg([0, 0.4, 0]);
    expect([placeOf(poser, 1), placeOf(poser, 2)]).toEqual([
      [0, 1.2, 0.6],
      [0, 0.4, 0],
    ]);
  });

  it.each([
    [0, 0.004, 0],
    [0.5, 0.6, 0.7],
    [-0.3, 1.5, -0.8],
  ])('reaches (%d, %d, %d)', (...goal) => {
    expect(placeOf(leg(goal), 2)).toEqual(goal);
  });

  it('stretches toward a goal that is out of reach', () => {
    expect(rounded(placeOf(leg([3, -2, 0]), 2), 2)).toEqual([1.2, 0.4, 0]);
  });

  it('keeps the thigh’s own twist, which aims the knee', () => {
    expect(placeOf(leg([0, 0.4, 0], { tracks: [hold('rotation', 0, turn(1, 90))] }), 1)).toEqual([0.6, 1.2, 0]);
  });

  it('unlocks a straight knee in a chain whose hip has limits too', () => {
    const links = [
      { bone: 1, limits: knee },
      { bone: 0, limits: { min: [-1.5, -1, -1], max: [1.5, 1, 1] } },
    ];
    const poser = leg([0, 0.8, 0.6], { links });
    expect(rounded(placeOf(poser, 2), 2)).toEqual([0, 0.8, 0.6]);
    expect(placeOf(poser, 1)[2]).toBeGreaterThan(0.6);
  });

  it('stops at a limit', () => {
    const links = [{ bone: 0, limits: { min: [-0.1, 0, -Math.PI / 6], max: [0.1, 0, Math.PI / 6] } }];
    expect(placeOf(leg([2, 2, 0], { links }), 2)).toEqual([1, 0.268, 0]);
  });

  it('can be switched off by a clip, and is off at rest', () => {
    expect(placeOf(leg([0, 1, 0], { tracks: [hold('ikEnabled', 3, 0)] }), 2)).toEqual([0, 0, 0]);
    const poser = leg([0, 1, 0]);
    poser.update(undefined, 0);
    expect(placeOf(poser, 1)).toEqual([0, 1, 0]);
  });

  it.each([
    [1, 3, 3],
    [3, 1, 3],
    [3, 3, 1],
  ])('leaves a rotation within ±(%d, %d, %d) as it is', (...max) => {
    const rotation = quat.fromEuler([], 20, -35, 30);
    const limited = [...rotation];
    limitRotation(limited, { min: max.map((angle) => -angle), max });
    expect(rounded(limited)).toEqual(rounded(rotation));
  });
});

describe('inherited motion', () => {
  it('is a share of the source’s change from rest, even a negative one, and passes down a chain', () => {
    const poser = poserOf({ bones: [bone(-1, [5, 0, 0]), inheriting(0, 0.5), inheriting(1, -1)] });
    poser.update(clipOf(hold('rotation', 0, turn(2, 60)), hold('translation', 0, [5, 2, 0])), 0);
    expect([placeOf(poser, 1, [1, 0, 0]), placeOf(poser, 2, [1, 0, 0])]).toEqual([
      [0.866, 1.5, 0],
      [0.866, -1.5, 0],
    ]);
  });

  it('includes IK only from an earlier layer', () => {
    const poser = leg([0, 0.4, 0], { extras: [inheriting(0, 1, { layer: 1 }), inheriting(0, 1, { layer: -1 })] });
    expect([placeOf(poser, 4, [0, -1, 0]), placeOf(poser, 5, [0, -1, 0])]).toEqual([
      [0, -0.8, 0.6],
      [0, -1, 0],
    ]);
  });
});
