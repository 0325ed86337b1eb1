import { describe, expect, it } from 'vitest';
import { examine } from '../src/examine.ts';
import { prepareCharacter, prepareInSteps } from '../src/prepare.ts';
import { runThrough } from '../src/steps.ts';
import {
  atlas,
  build,
  ellipsoid,
  headSkin,
  image,
  onSkull,
  person,
  seededRandom,
  skin,
  skull,
  torso,
  verticesOf,
} from './figure.ts';

const namesOf = ({ parts }) => parts.map(({ name }) => name);
const counts = ({ parts, character }) =>
  Object.fromEntries(parts.map(({ role }, index) => [role, character.materials[index].indexCount]));
const hiddenOf = ({ parts }) => parts.filter(({ hidden }) => hidden).map(({ name }) => name);
const trianglesOf = (indices) =>
  Array.from({ length: indices.length / 3 }, (_, at) => indices.subarray(at * 3, at * 3 + 3).join());

/** With no bone of its own, so that only shape and colour tell hair from the face. */
function avatar(hairPaint = [120, 70, 55, 255], facePaint = skin) {
  const { overlay, ...pieces } = person();
  const cap = [onSkull([-180, 180], [20, 90], 1.5), onSkull([60, 300], [-70, 20], 1.5)];
  return {
    ...pieces,
    face: { ...pieces.face, sheets: [{ ...headSkin, morphed: false }], paint: facePaint },
    skin: { ...pieces.skin, paint: facePaint },
    hair: { name: 'Hair', sheets: cap.map((sheet) => ({ ...sheet, steps: 12 })), paint: hairPaint },
  };
}

describe('a model with one atlas', () => {
  const expected = (pieces) => {
    const { materials } = build(pieces);
    return Object.fromEntries(Object.keys(pieces).map((role, index) => [role, materials[index].indexCount]));
  };
  const source = atlas(avatar(), 'Avatar');
  const prepared = prepareCharacter(source);

  it('is split into parts that are named for their roles', () => {
    expect(counts(prepared)).toEqual(expected(avatar()));
    expect(namesOf(prepared)).toEqual(prepared.parts.map(({ role }) => `Avatar/${role}`));
    expect(prepared.parts.every((part) => part.source === 0)).toBe(true);
    expect(prepared.head.radii[0]).toBeCloseTo(skull.radii[0]);
  });

  it.each([
    ['blond', [245, 220, 165, 255], skin],
    ['blond, on dark skin', [240, 205, 150, 255], [130, 85, 60, 255]],
    ['white', [240, 238, 240, 255], skin],
  ])('keeps its face apart from hair that is %s', (_, hair, face) => {
    expect(counts(prepareCharacter(atlas(avatar(hair, face), 'Outfit')))).toEqual(expected(avatar()));
  });

  it('keeps every triangle and vertex, and leaves the source as it was', () => {
    const { mesh } = prepared.character;
    expect(trianglesOf(mesh.indices).sort()).toEqual(trianglesOf(source.mesh.indices).sort());
    expect(mesh.uvs).toBe(source.mesh.uvs);
    expect(source).toEqual(atlas(avatar(), 'Avatar'));
  });

  it('takes corrections by material and by part, which rename and renumber nothing', () => {
    const corrected = prepareCharacter(source, {
      roles: { Avatar: 'cloth' },
      parts: { 'Avatar/eye': { role: 'brow' } },
    });
    expect(namesOf(corrected)).toEqual(namesOf(prepared));
    expect(corrected.character.mesh.indices).toEqual(prepared.character.mesh.indices);
    expect(corrected.parts.map(({ role }) => role)).toEqual(
      prepared.parts.map(({ role }) => (role === 'eye' ? 'brow' : 'cloth')),
    );
  });

  it('is prepared alike in steps', () => {
    const steps = prepareInSteps(source);
    let [step, count] = [steps.next(), 0];
    for (; !step.done; count++) step = steps.next();
    expect(count).toBeGreaterThan(20);
    expect(step.value.parts).toEqual(prepared.parts);
  });

  it('is not split where the file states its role', () => {
    const stated = { ...source, materials: [{ ...source.materials[0], role: 'cloth' }] };
    expect(namesOf(prepareCharacter(stated))).toEqual(['Avatar']);
  });
});

describe('parts', () => {
  it('end where the colour changes at a seam, though hair is welded to the face', () => {
    const half = (span, paint) => ({ name: '', sheets: [{ ...onSkull(span, [-90, 90], 1), steps: 16 }], paint });
    const pieces = [half([-90, 90], skin), half([90, 270], [30, 25, 30, 255]), person().cloth];
    expect(counts(prepareCharacter(atlas(pieces, 'a')))).toEqual({ face: 1536, hair: 1536, cloth: 384 });
  });

  it('go by the same colours in a small copy of a texture, whichever corner of a triangle comes first', () => {
    const character = build([person().cloth]);
    const random = seededRandom(1);
    const full = image('a', () => [255 * random(), 0, 0, 255], 1500, 8);
    const small = image(
      'a',
      (u, v) => [full.data[4 * (1500 * Math.floor(8 * v) + Math.floor(1500 * u))], 0, 0, 255],
      512,
      8,
    );
    const { indices } = character.mesh;
    const turned = { ...character.mesh, indices: indices.map((_, at) => indices[at - (at % 3) + ((at + 1) % 3)]) };
    const colorsOf = (changes) => runThrough(examine({ ...character, ...changes }, [])).survey.texels.colors;
    expect(colorsOf({ images: [small], mesh: turned })).toEqual(colorsOf({ images: [full] }));
  });

  it('take brows out of the face, and morphs of the material follow', () => {
    const { face, brow, eye, cloth } = person();
    const character = atlas([face, brow], 'Face', [eye, cloth]);
    const change = { multiply: [1, 1, 1, 1], add: [0.1, 0, 0, 0] };
    character.morphs[0].materials = [0, 2].map((material) => ({ material, ...change }));
    const prepared = prepareCharacter(character);
    expect(namesOf(prepared)).toEqual(['Face/face', 'Face/brow', 'Eye', 'Dress']);
    expect(prepared.character.morphs[0].materials.map(({ material }) => material)).toEqual([0, 1, 3]);
  });

  it('take out brows that are nearly the colour of the skin', () => {
    const { face, brow, eye, cloth } = person();
    const pale = { ...brow, paint: [195, 176, 160, 255] };
    expect(namesOf(prepareCharacter(atlas([face, pale], 'Face', [eye, cloth])))).toContain('Face/brow');
  });

  it('do not take a patch over one eye for an eye', () => {
    const { face, cloth } = person();
    const patch = { name: '', sheets: [{ ...onSkull([12, 42], [-18, 5]), morphed: true }], paint: [9, 9, 9, 255] };
    expect(namesOf(prepareCharacter(atlas([face, patch], 'Face', [cloth])))).toEqual(['Face', 'Dress']);
  });

  it('have unique names: the material’s, or the mesh’s where meshes share it', () => {
    const entries = [['Cloth', 'Cape'], ['Cloth', 'Suit'], ['Gold', 'Suit'], ['x'], ['x'], ['x 2'], ['']];
    const character = build(entries.map(([name, meshName]) => ({ name, meshName, sheets: [torso] })));
    expect(namesOf(prepareCharacter(character))).toEqual(['Cape', 'Suit/Cloth', 'Gold', 'x', 'x 3', 'x 2', 'Part 7']);
  });

  it('set neither ground, scale nor bounds once hidden', () => {
    const stand = { name: 'Stand', sheets: [{ at: ellipsoid([0, -2, 0], [3, 2, 3]) }] };
    const without = prepareCharacter(build(person()));
    const prepared = prepareCharacter(build({ ...person(), stand }), { parts: { Stand: { hidden: true } } });
    expect(hiddenOf(prepared)).toEqual(['Stand']);
    for (const key of ['placement', 'bounds', 'head']) expect(prepared[key]).toEqual(without[key]);
  });

  it('keep their outline on ears that are pieces of their own', () => {
    const ears = [-1, 1].map((side) => ({
      at: ellipsoid([0.088 * side, 1.47, 0], [0.012, 0.02, 0.006]),
      bone: 'head',
    }));
    const prepared = prepareCharacter(build({ ...person(), face: { ...person().face, sheets: [headSkin, ...ears] } }));
    for (const vertex of verticesOf(prepared, 'Face', ([x]) => Math.abs(x) > 0.09))
      expect(prepared.outlineScales[vertex]).toBe(1);
  });
});

describe('emotes', () => {
  const gloom = {
    name: 'Material 9',
    sheets: [{ ...onSkull([-80, 80], [-25, 70]), steps: 8 }],
    paint: [0, 0, 20, 120],
  };
  const mark = (u) => [200, 0, 0, u < 0.3 ? 255 : 0];
  const anger = { name: 'Material 10', sheets: [onSkull([20, 40], [20, 35], 1.3)], paint: mark, texture: 'anger.png' };
  const fringeShadow = { ...gloom, name: '髪影' };

  it('are hidden where nothing would switch them off, unlike blush and painted shadow', () => {
    const prepared = prepareCharacter(build({ ...person(), gloom, anger, fringeShadow }, 'a.pmd'));
    expect(hiddenOf(prepared)).toEqual(['Material 9', 'Material 10']);
  });

  it('are left to a morph that fades or moves them, and to the user', () => {
    const moved = { ...anger, sheets: [{ ...anger.sheets[0], morphed: true }] };
    const character = build({ gloom, moved, ...person(), anger: { ...anger, name: 'x' } }, 'a.pmx');
    character.morphs[0].materials = [{ material: 0, multiply: [1, 1, 1, 0], add: [0, 0, 0, 0] }];
    expect(hiddenOf(prepareCharacter(character, { parts: { x: { hidden: false } } }))).toEqual([]);
  });
});
