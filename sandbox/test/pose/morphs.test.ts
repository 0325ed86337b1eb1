import { describe, expect, it } from 'vitest';
import { clipOf, hold, placeOf, poserOf, rounded, turn } from './rig.ts';

const push = (vertex, offsets, normalOffsets?) => ({
  positions: {
    vertices: Uint32Array.of(vertex),
    offsets: Float32Array.from(offsets),
    normalOffsets: normalOffsets && Float32Array.from(normalOffsets),
  },
});
const weigh = (poser, ...weights) =>
  poser.update(clipOf(...weights.map((weight, morph) => hold('weight', morph, weight))), 0);

describe('morphs', () => {
  it('start at their default weights, add up, and leave no trace', () => {
    const poser = poserOf({
      morphs: [{ ...push(1, [0.1, 0, 0], [0, 1, 0]), defaultWeight: 0.5 }, push(1, [0.7, 2, 0]), push(2, [1, 1, 1])],
    });
    const { positions, normals, morphedVertices } = poser.pose;
    expect(rounded([...positions.subarray(3, 6), ...normals.subarray(3, 6)])).toEqual([0.05, 0, 0, 0, 0.5, 0]);
    weigh(poser, 1, 0.5);
    expect(rounded(positions.subarray(3, 9))).toEqual([0.45, 1, 0, 0, 0, 0]);
    weigh(poser, 0, 0);
    expect([...positions, ...normals]).toEqual(Array(24).fill(0));
    expect(morphedVertices).toEqual({ start: 1, end: 3 });
  });

  it('raise only the revisions of what they change', () => {
    const uvs = { vertices: Uint32Array.of(3), offsets: Float32Array.of(0.5, 0.25) };
    const poser = poserOf({ morphs: [push(0, [1, 0, 0]), { uvs }] });
    const { pose } = poser;
    const start = pose.revision;
    const history = [
      [1, 0],
      [1, 0],
      [1, 1],
    ].map((weights) => {
      weigh(poser, ...weights);
      return [pose.revision - start, pose.shapeRevision, pose.uvRevision];
    });
    expect(history).toEqual([
      [1, 1, 0],
      [1, 1, 0],
      [2, 1, 1],
    ]);
    expect([pose.positions[0], ...pose.uvs.subarray(6)]).toEqual([1, 0.5, 0.25]);
  });

  it('multiply a colour before adding to it', () => {
    const add = { materials: [{ material: 0, multiply: [1, 1, 1, 1], add: [0.25, 0, 0, -3] }] };
    const multiply = { materials: [{ material: 0, multiply: [0, 1, 1, 1], add: [0, 0, 0, 0] }] };
    const poser = poserOf({ morphs: [add, multiply] });
    weigh(poser, 1, 0.5);
    expect([...poser.pose.baseColors]).toEqual([0.5, 0.5, 0.5, 0]);
  });

  it('move bones', () => {
    const poser = poserOf({ morphs: [{ bones: [{ bone: 0, translation: [0, 0, 4], rotation: turn(2, 60) }] }] });
    weigh(poser, 0.5);
    expect(placeOf(poser, 0, [1, 0, 0])).toEqual([0.866, 0.5, 2]);
  });

  it('nest in groups, and survive a group that holds itself', () => {
    const group = (...members) => ({ group: members.map((morph) => ({ morph, weight: 0.5 })) });
    const poser = poserOf({ morphs: [push(0, [8, 0, 0]), group(0), group(1), group(0, 3)] });
    weigh(poser, 0, 0, 1);
    expect(poser.pose.positions[0]).toBe(2);
    weigh(poser, 0, 0, 0, 1);
    expect(poser.pose.positions[0]).toBe(4);
  });
});

describe('expressions', () => {
  /** How far each of two expressions shows. */
  function shown(first, second, inputs, clip?) {
    const expressions = [first, second].map((more, morph) => ({ name: '', morphs: [{ morph, weight: 1 }], ...more }));
    const poser = poserOf({ morphs: [push(0, [1, 0, 0]), push(0, [0, 1, 0])], expressions });
    poser.update(clip, 0, Float32Array.from(inputs));
    return rounded(poser.pose.positions.subarray(0, 2));
  }
  const blink = { family: 'blink' };
  const blends = { overrides: { blink: 'blend' } };

  it.each([
    ['are clamped', {}, {}, [3, -1], [1, 0]],
    ['snap when binary', { binary: true }, { binary: true }, [0.5, 0.51], [0, 1]],
    ['block a family', { overrides: { blink: 'block' } }, blink, [0.1, 1], [0.1, 0]],
    ['fade a family', blends, blink, [0.25, 0.8], [0.25, 0.6]],
    ['leave other families alone', blends, { family: 'mouth' }, [1, 0.8], [1, 0.8]],
    ['override by their snapped value', { ...blends, binary: true }, blink, [0.4, 1], [0, 1]],
    ['silence a binary expression that they fade', blends, { ...blink, binary: true }, [0.1, 1], [0.1, 0]],
    ['do not override their own family', { ...blink, ...blends }, blink, [1, 1], [1, 1]],
  ])('%s', (_, first, second, inputs, expected) => expect(shown(first, second, inputs)).toEqual(expected));

  it('add to a clip, up to full weight', () => {
    expect(shown({}, {}, [0.25, 0.75], clipOf(hold('weight', 0, 0.5), hold('weight', 1, 0.5)))).toEqual([0.75, 1]);
  });
});
