import { isDeepStrictEqual } from 'node:util';
import { prepareCharacter } from '@celkit/character';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { build, person, unnamed } from '../../../packages/character/test/figure.ts';
import { createPoser } from '../../src/pose/index.ts';

function moved(character, matrix) {
  const { mesh, skeleton } = character;
  const turn = mat4.fromQuat([], mat4.getRotation([], matrix));
  for (let at = 0; at < mesh.positions.length; at += 3) {
    vec3.transformMat4(mesh.positions.subarray(at), mesh.positions.subarray(at), matrix);
    vec3.transformMat4(mesh.normals.subarray(at), mesh.normals.subarray(at), turn);
  }
  mat4.copy(skeleton.root, matrix);
  for (const { inverseBind } of skeleton.joints) mat4.multiply(inverseBind, inverseBind, mat4.invert([], matrix));
  return character;
}

const scaled = (factor) => mat4.fromScaling([], [factor, factor, factor]);
const furthest = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

function expectUpright(character) {
  const prepared = prepareCharacter(character);
  const { mesh } = build(person());
  expect(furthest(prepared.character.mesh.positions, mesh.positions)).toBeLessThan(1e-4);
  expect(furthest(prepared.character.mesh.normals, mesh.normals)).toBeLessThan(1e-4);
  expect(prepared.bounds.min[1]).toBeCloseTo(0);
  expect(prepared.bounds.max[1]).toBeCloseTo(1.612);
  const { jointMatrices } = createPoser(prepared).pose;
  expect(
    furthest(
      jointMatrices,
      jointMatrices.map((_, at) => Number((at % 16) % 5 === 0)),
    ),
  ).toBeLessThan(1e-4);
  return prepared;
}

describe('placement', () => {
  it('leaves a model in metres alone, and its input too', () => {
    const character = build(person());
    const before = structuredClone(character);
    expectUpright(character);
    expect(isDeepStrictEqual(character, before)).toBe(true);
  });

  it('converts MMD units and centimetres, with their morphs', () => {
    const prepared = expectUpright(moved(build(person(), 'figure.pmx'), scaled(12.5)));
    expect(prepared.character.morphs[0].positions.offsets[0]).toBeCloseTo(0.00008, 7);
    expectUpright(moved(build(person()), scaled(100)));
  });

  it.each([0.001, 7, 40000])('gives a model at %d times the size a usual height', (factor) => {
    expect(prepareCharacter(moved(build(person()), scaled(factor))).bounds.max[1]).toBeCloseTo(1.6);
  });

  it('brings a model that stands elsewhere to the origin', () => {
    expectUpright(moved(build(person()), mat4.fromTranslation([], [5, -3, 9])));
  });

  it.each([90, 180, 270])('turns a model that faces %d° away, by its bones or by its eyes', (degrees) => {
    const turn = mat4.fromYRotation([], (degrees * Math.PI) / 180);
    expectUpright(unnamed(moved(build(person()), turn)));
    const character = moved(build(person()), turn);
    for (const bone of character.skeleton.bones.slice(4)) bone.name = 'limb';
    expectUpright(character);
  });

  it('trusts the file when left and right are swapped but the eyes look forward', () => {
    const character = build(person());
    for (const bone of character.skeleton.bones)
      bone.name = bone.name.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left'));
    expectUpright(character);
  });

  it('frames only what shows', () => {
    const hidden = { name: 'Aura', sheets: [{ at: (u, v) => [9 * u, 9 * v - 4, 0] }], baseColor: [1, 1, 1, 0] };
    expect(prepareCharacter(build({ ...person(), hidden })).bounds.max[1]).toBeCloseTo(1.612);
  });
});
