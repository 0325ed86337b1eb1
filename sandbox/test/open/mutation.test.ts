import { prepareCharacter } from '@celkit/character';
import { thorough } from '@celkit/gpu-test';
import { describe, expect, it } from 'vitest';
import { build, headSkin, image, person, seededRandom } from '../../../packages/character/test/figure.ts';
import { createPoser } from '../../src/pose/index.ts';

const oddNumbers = [
  0,
  -1,
  1,
  2,
  3,
  0.5,
  7,
  255,
  1e-30,
  1e9,
  -1e9,
  1e30,
  2 ** 32 - 1,
  Number.NaN,
  Number.POSITIVE_INFINITY,
];

function specimen() {
  const pieces = person();
  const character = build({ ...pieces, face: { ...pieces.face, sheets: [{ ...headSkin, steps: 10 }] } });
  character.images.push(image('Body_LightMap.png', [0, 128, 0, 5]));
  character.materials[8].shadeColor = [0.5, 0.4, 0.6];
  character.skeleton.bones[4].inherit = { bone: 1, ratio: 0.5, rotation: true, translation: true };
  character.skeleton.bones[5].ik = { effector: 3, iterations: 9, maxStep: 1, links: [{ bone: 2 }, { bone: 1 }] };
  character.morphs.push({
    name: 'nod',
    defaultWeight: 1,
    bones: [{ bone: 5, translation: [0, 0.1, 0], rotation: [0, 0, 0, 1] }],
    group: [{ morph: 0, weight: 1 }],
  });
  return character;
}

/** Walks down from the root at random, and overwrites a number or a run of them. */
function mutate(character, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  for (let owner = character[pick(['mesh', 'mesh', 'materials', 'skeleton', 'morphs', 'images'])]; ; ) {
    if (ArrayBuffer.isView(owner)) {
      const start = Math.floor(random() * owner.length);
      owner.fill(pick(oddNumbers), random() < 0.1 ? 0 : start, start + pick([1, 3, 300, owner.length]));
      return;
    }
    const keys = Object.keys(owner).filter((key) => ['number', 'object'].includes(typeof owner[key]));
    if (keys.length === 0) return;
    const key = pick(keys);
    if (typeof owner[key] === 'number') {
      owner[key] = pick(oddNumbers);
      return;
    }
    owner = owner[key];
  }
}

function expectSound(prepared) {
  const { character, parts, hullIndices, head, bounds } = prepared;
  const vertices = character.mesh.positions.length / 3;
  const numbers = [
    character.mesh.positions,
    prepared.smoothNormals,
    prepared.faceCoords,
    prepared.outlineScales,
    bounds.min,
    bounds.max,
  ];
  numbers.push(
    head?.centre ?? [],
    head?.radii ?? [],
    parts.flatMap(({ shadeTint = [] }) => shadeTint),
  );
  expect(numbers.map((list) => list.every(Number.isFinite))).not.toContain(false);
  expect(hullIndices.every((vertex) => vertex < vertices)).toBe(true);
  expect(parts.every(({ hullStart, hullCount }) => hullStart + hullCount <= hullIndices.length)).toBe(true);
  expect(character.materials.map(({ alphaMode }) => alphaMode)).not.toContain('auto');
  expect(createPoser(prepared).pose.jointMatrices.every(Number.isFinite)).toBe(true);
}

describe('bad input', () => {
  it('is prepared soundly or refused by name, over seeded mutations', () => {
    const random = seededRandom(5);
    const original = specimen();
    const rounds = thorough ? 150 : 50;
    let refused = 0;
    for (let round = 0; round < rounds; round++) {
      const character = structuredClone(original);
      mutate(character, random);
      let prepared: unknown;
      try {
        prepared = prepareCharacter(character);
      } catch (error) {
        // A TypeError or RangeError would be a fault of ours, not a diagnosis.
        expect([error.cause.name, error.message]).toEqual(['Error', expect.stringMatching(/^figure\.glb: \w/)]);
        refused++;
        continue;
      }
      expectSound(prepared);
    }
    expect(refused).toBeGreaterThan(0.2 * rounds);
    expect(refused).toBeLessThan(0.8 * rounds);
  });

  it.each([
    ['is its own ancestor', ({ skeleton }) => Object.assign(skeleton.bones[0], { parent: 2 })],
    ['a vertex that does not exist', ({ mesh }) => mesh.indices.fill(1e6, 0, 1)],
    ['no usable size', ({ mesh }) => mesh.positions.fill(1)],
    ['no triangles', ({ materials }) => materials.splice(0)],
  ])('says: %s', (cause, damage) => {
    const character = build(person());
    damage(character);
    expect(() => prepareCharacter(character)).toThrow(new RegExp(`^figure.glb: .*${cause}`));
  });
});
