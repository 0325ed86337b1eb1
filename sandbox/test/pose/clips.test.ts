import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { bone, clipOf, hold, placeOf, poserOf, track, turn } from './rig.ts';

function at(time, animation, point?) {
  const poser = poserOf({});
  poser.update(clipOf(animation), time);
  return placeOf(poser, 0, point);
}

const path = [
  [0, 0, 0],
  [4, 8, 12],
  [0, 0, 2],
];

describe('clips', () => {
  it('step and interpolate, and hold their ends', () => {
    expect(at(2.9, track('translation', 0, [1, 3, 4], path, 'step'))).toEqual([0, 0, 0]);
    expect(at(3, track('translation', 0, [1, 3, 4], path, 'step'))).toEqual([4, 8, 12]);
    expect([-5, 1.5, 3.5, 9, Number.NaN].map((time) => at(time, track('translation', 0, [1, 3, 4], path)))).toEqual([
      [0, 0, 0],
      [1, 2, 3],
      [2, 4, 7],
      [0, 0, 2],
      [0, 0, 0],
    ]);
  });

  it('turn at a steady rate, the short way round', () => {
    const negated = turn(2, 120).map((value) => -value);
    expect(at(0.25, track('rotation', 0, [0, 1], [turn(2, 0), negated]), [1, 0, 0])).toEqual([0.866, 0.5, 0]);
  });

  it('follow cubic tangents, scaled by the time between keys', () => {
    // t³ has the value 8 and the slope 12 at t = 2.
    const keys = [
      [9, 9, 9],
      [0, 0, 0],
      [0, 1, 0],
      [12, 1, 0],
      [8, 2, 0],
      [9, 9, 9],
    ];
    expect(at(1.5, track('translation', 0, [0, 2], keys, 'cubic'))).toEqual([3.375, 1.5, 0]);
  });

  it('ease each axis by the curve of the key ahead', () => {
    // With x1 = 1/3 and x2 = 2/3 the curve's parameter is the time; the last curve is at (1/8, 7/8) halfway.
    const curves = [
      [1 / 3, 0, 2 / 3, 0],
      [1 / 3, 1, 2 / 3, 1],
      [0, 1, 0, 1],
    ];
    const easings = [[0, 0, 1, 1], [0, 0, 1, 1], [0, 0, 1, 1], ...curves];
    const moving = track(
      'translation',
      0,
      [0, 8],
      [
        [0, 0, 0],
        [512, 512, 8],
      ],
      'bezier',
      easings,
    );
    expect(at(1, moving).map(Math.round)).toEqual([1, 169, 7]);
    const turning = track('rotation', 0, [0, 2], [turn(2, 0), turn(2, 120)], 'bezier', [[0, 0, 1, 1], curves[0]]);
    expect(at(1, turning, [1, 0, 0])).toEqual([0.966, 0.259, 0]);
  });

  it('carry children, whichever comes first, under the skeleton’s root', () => {
    const poser = poserOf({ bones: [bone(1, [1, 0, 0]), bone(-1, [0, 1, 0])], root: mat4.fromScaling([], [2, 2, 2]) });
    poser.update(clipOf(hold('rotation', 1, turn(2, 90)), hold('scale', 1, [3, 3, 3])), 0);
    expect(placeOf(poser, 0)).toEqual([0, 8, 0]);
    poser.update(undefined, 0);
    expect(placeOf(poser, 0)).toEqual([2, 2, 0]);
  });

  it('pose a chain of 20,000 bones', () => {
    const poser = poserOf({
      bones: Array.from({ length: 20_000 }, (_, index) => bone(index === 19_999 ? -1 : index + 1, [0, 1, 0])),
    });
    expect(placeOf(poser, 0)).toEqual([0, 20_000, 0]);
  });

  it('ignore tracks for bones and morphs that the character lacks', () => {
    expect(at(0, hold('translation', 5, [1, 1, 1]))).toEqual([0, 0, 0]);
  });

  it('leave a joint where it was rather than overflow', () => {
    const poser = poserOf({ bones: [bone(-1, [0, 0, 0]), bone(0, [0, 1, 0])] });
    poser.update(clipOf(hold('scale', 0, [1e30, 1e30, 1e30]), hold('scale', 1, [1e30, 1, 1])), 0);
    expect(placeOf(poser, 1)).toEqual([0, 1, 0]);
  });

  it('raise the revision only when something moves', () => {
    const poser = poserOf({});
    const clip = clipOf(track('translation', 0, [0, 1, 2], path));
    const revisions = [0.5, 0.5, 2, 3].map((time) => {
      const before = poser.pose.revision;
      poser.update(clip, time);
      return poser.pose.revision - before;
    });
    expect(revisions).toEqual([1, 0, 1, 0]);
    expect([poser.pose.shapeRevision, poser.pose.uvRevision]).toEqual([0, 0]);
  });
});
