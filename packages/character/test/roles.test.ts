import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import {
  atlas,
  build,
  ellipsoid,
  hairSheets,
  headSkin,
  onSkull,
  person,
  rolesOf,
  skin,
  torso,
  unnamed,
} from './figure.ts';

const roleOfExtra = (extra, change = (character) => character) =>
  rolesOf(prepareCharacter(change(build({ ...person(), extra })))).at(-1);
const glint = (_, v) => [255, 255, 255, v > 0.8 ? 255 : 0];

describe('roles', () => {
  it('come from names', () => {
    expect(rolesOf(prepareCharacter(build(person())))).toEqual(Object.keys(person()));
  });

  it('come from bones, position and colour where names say nothing, even with hair the colour of skin', () => {
    expect(rolesOf(prepareCharacter(unnamed(build(person()))))).toEqual(Object.keys(person()));
  });

  it('need no bone names either', () => {
    const character = unnamed(build(person()));
    for (const [index, bone] of character.skeleton.bones.entries()) bone.name = `node${index}`;
    expect(rolesOf(prepareCharacter(character))).toEqual(Object.keys(person()));
  });

  it('hold a face together that is split between unnamed materials', () => {
    const inMiddle = ([x, y, z]) => z > 0 && Math.abs(x) < 0.06 && Math.abs(y - 1.46) < 0.06;
    const halves = [inMiddle, (point) => !inMiddle(point)].map((hole) => ({
      name: '',
      sheets: [{ ...headSkin, hole: (point) => hole(point) || point[2] < 0 }],
      paint: skin,
    }));
    const prepared = prepareCharacter(unnamed(build([...halves, person().hair, person().cloth])));
    expect(rolesOf(prepared)).toEqual(['face', 'face', 'hair', 'cloth']);
    expect(prepared.head.radii[0]).toBeCloseTo(0.085);
  });

  it('take a translated name, but not the name of a mesh that unlike materials share', () => {
    const character = unnamed(build(person()));
    for (const material of character.materials.slice(0, 5)) material.otherNames = ['Face'];
    character.materials[6].otherNames = ['Ponytail'];
    expect(rolesOf(prepareCharacter(character)).slice(0, 7)).toEqual([
      'face',
      'eye',
      'brow',
      'mouth',
      'overlay',
      'hair',
      'hair',
    ]);
  });

  it('tell by colour whether a "body" is skin or clothes', () => {
    const arm = { at: ellipsoid([0.3, 1, 0], [0.2, 0.04, 0.04]) };
    expect(roleOfExtra({ name: '体', sheets: [arm], paint: skin })).toBe('skin');
    expect(roleOfExtra({ name: '体', sheets: [arm], paint: [40, 40, 60, 255] })).toBe('cloth');
  });

  it('do not take a costume that is called a skin for skin', () => {
    const { face, skin: neck, cloth } = person();
    expect(
      rolesOf(
        prepareCharacter(
          atlas([neck, { ...cloth, sheets: [{ at: ellipsoid([0, 0.64, 0], [0.05, 0.64, 0.05]) }] }], 'Skin', [face]),
        ),
      ),
    ).toEqual(['skin', 'cloth', 'face']);
  });

  it('do not take a headset that is called a skin for skin', () => {
    expect(roleOfExtra({ name: 'Skin1', sheets: [onSkull([50, 70], [5, 25], 1.4)], paint: [9, 9, 9, 255] })).toBe(
      'accessory',
    );
  });

  it('part hair from the eyes that it was merged with and named for', () => {
    const { face, eye, hair, cloth } = person();
    const sheets = hairSheets.map((sheet) => ({
      ...sheet,
      at: (u, v) => sheet.at(u, v).map((x, axis) => (axis === 1 ? x : 1.2 * x)),
    }));
    const onEyes = { ...eye, sheets: eye.sheets.map((sheet) => ({ ...sheet, bone: 'leftArm' })) };
    const character = atlas([{ ...hair, sheets }, onEyes], '目', [face, cloth]);
    Object.assign(character.skeleton.bones[4], { name: 'eye', parent: 2, translation: [0.2, -0.2, 0] });
    expect(rolesOf(prepareCharacter(character))).toEqual(['eye', 'hair', 'face', 'cloth']);
  });

  it('do not give a doll on the belt eyes that show through hair', () => {
    const button = { at: ellipsoid([0, 0.8, 0.15], [0.01, 0.01, 0.01]) };
    expect(roleOfExtra({ name: 'ぬいぐるみ目', sheets: [button], paint: [0, 0, 0, 255] })).toBe('cloth');
  });

  it('do not take an unnamed hat for hair, or spectacles for eyes', () => {
    const paint = [20, 20, 20, 255];
    expect(roleOfExtra({ name: 'x', sheets: [onSkull([-180, 180], [30, 90], 1.5)], paint })).toBe('accessory');
    expect(roleOfExtra({ name: 'x', sheets: [onSkull([-50, 50], [-15, 0], 1.08)], paint })).toBe('accessory');
  });

  it('do not take an opaque layer of blush for the face', () => {
    expect(roleOfExtra({ name: 'x', sheets: [onSkull([-50, 50], [-35, -20], 1.01)], paint: skin })).toBe('overlay');
  });

  it('know a see-through shell by its plus sign, or by its triangles', () => {
    const lifted = [{ ...onSkull([-180, 180], [25, 90], 1.21), steps: 12 }];
    expect(roleOfExtra({ name: '髮+', sheets: lifted, paint: glint })).toBe('overlay');
    expect(roleOfExtra({ name: '髮2', sheets: hairSheets, paint: glint })).toBe('overlay');
    expect(roleOfExtra({ name: '衣+', sheets: [torso], paint: [9, 9, 9, 255] })).toBe('cloth');
  });

  it('take an opaque shell for an overlay if it carries a sphere map', () => {
    const shining = (character) => {
      character.materials.at(-1).maps.matcap = character.materials[0].maps.base;
      return character;
    };
    expect(roleOfExtra({ name: '衣+', sheets: [torso], paint: [9, 9, 9, 255] }, shining)).toBe('overlay');
  });

  it('leave cut-out clothes that share one mesh as clothes', () => {
    expect(roleOfExtra({ name: 'Tops_02_CLOTH', sheets: [torso], paint: glint, alphaMode: 'mask' })).toBe('cloth');
  });

  it('follow the file, and the user before the file', () => {
    const { hair, cloth, ...rest } = person();
    const character = build({ hair: { ...hair, role: 'cloth' }, cloth: { ...cloth, role: 'hair' }, ...rest });
    const prepared = prepareCharacter(character, { roles: { Dress: 'eye' } });
    expect(rolesOf(prepared).slice(0, 2)).toEqual(['cloth', 'eye']);
    expect(prepared.report).toContain('Role eye, as you chose: "Dress".');
  });

  it('warn of a correction that is no role, and are not fooled by a material called "constructor"', () => {
    const character = build({ ...person(), cloth: { ...person().cloth, name: 'constructor' } });
    const prepared = prepareCharacter(character, { roles: { Hair: 'wig' } });
    expect(rolesOf(prepared)).toEqual(Object.keys(person()));
    expect(prepared.character.warnings).toEqual([expect.stringContaining('"Hair"')]);
  });
});
