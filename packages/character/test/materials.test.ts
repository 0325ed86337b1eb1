import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import { build, image, onSkull, person, torso } from './figure.ts';

const alpha = (of) => (u, v) => [30, 40, 90, of(u, v)];
const dress = (more, fileName?) => build([{ name: 'Dress', sheets: [torso], ...more }], fileName);
const modeOf = (character) => {
  const [{ alphaMode, depthWrite }] = prepareCharacter(character).character.materials;
  return alphaMode === 'blend' && depthWrite ? 'blend with depth' : alphaMode;
};

describe('alpha modes', () => {
  it.each([
    ['no texture', {}, 'opaque'],
    ['a solid texture', { paint: alpha(() => 255) }, 'opaque'],
    ['MMD’s 0.99', { baseColor: [1, 1, 1, 0.99] }, 'opaque'],
    ['cut-outs with soft edges', { paint: alpha((u) => (u < 0.6 ? 255 : u < 0.63 ? 128 : 0)) }, 'mask'],
    ['a veil', { paint: alpha(() => 100) }, 'blend'],
    ['tinted glass', { baseColor: [1, 1, 1, 0.3] }, 'blend'],
    ['a sheer hem', { paint: alpha((u) => (u < 0.8 ? 255 : 100)) }, 'blend with depth'],
    ['clothes that a morph shows', { baseColor: [1, 1, 1, 0] }, 'blend with depth'],
    ['an exporter that blends everything', { alphaMode: 'blend', paint: alpha(() => 255) }, 'opaque'],
    ['a stated mode', { alphaMode: 'opaque', paint: alpha(() => 0) }, 'opaque'],
  ])('%s', (_, material, mode) => expect(modeOf(dress(material))).toBe(mode));

  it('looks only at the texels that the material covers, as they wrap', () => {
    const character = dress({ paint: alpha((u) => (u < 0.5 ? 255 : 0)) });
    character.materials[0].maps.base.wrapU = 'repeat';
    character.mesh.uvs = character.mesh.uvs.map((value) => value * 0.45 - 3);
    expect(modeOf(character)).toBe('opaque');
  });
});

describe('shade tints', () => {
  const tintOf = (character) =>
    prepareCharacter(character).parts[0].shadeTint?.map((value) => Number(value.toFixed(2)));
  const withMap = (character, slot, paint) => {
    character.materials[0].maps[slot] = {
      image: character.images.push(image(slot, paint)) - 1,
      wrapU: 'clamp',
      wrapV: 'clamp',
    };
    return character;
  };

  it('are the dark end of a toon strip', () => {
    const strip = (_, v) => (v < 0.5 ? [255, 255, 255, 255] : [255, 188, 137, 255]);
    expect(tintOf(withMap(dress({ paint: [9, 99, 9, 255] }, 'a.pmx'), 'toon', strip))).toEqual([1, 0.5, 0.25]);
    expect(tintOf(dress({ paint: [9, 99, 9, 255], shadeColor: [0.6, 0.5, 0.4] }, 'a.pmx'))).toEqual([0.6, 0.5, 0.4]);
  });

  it('pass to an overlay from the part that it lies on', () => {
    const { face, hair, overlay, cloth } = person();
    const paint = [255, 255, 255, 30];
    const shells = [
      { name: 'Hair+', sheets: [onSkull([70, 290], [0, 90], 1.21)], paint },
      { name: 'x', sheets: hair.sheets, paint },
    ];
    const [rose, blue] = [
      [0.9, 0.6, 0.5],
      [0.4, 0.5, 0.8],
    ];
    const pieces = [cloth, { ...face, shadeColor: rose }, { ...hair, shadeColor: blue }, overlay, ...shells];
    const overlays = prepareCharacter(build(pieces, 'a.pmx')).parts.slice(3);
    expect(overlays.map(({ liesOn, shadeTint }) => [liesOn, shadeTint])).toEqual([
      [1, rose],
      [2, blue],
      [2, blue],
    ]);
  });

  it('are MToon’s shaded colour over its lit one', () => {
    const grey = [188, 188, 188, 255];
    expect(tintOf(withMap(dress({ paint: grey, shadeColor: [0.8, 0.6, 0.4] }), 'shade', grey))).toEqual([
      0.8, 0.6, 0.4,
    ]);
    expect(tintOf(dress({ baseColor: [0.5, 0.5, 0.5, 1], shadeColor: [0.4, 0.3, 0.2] }))).toEqual([0.8, 0.6, 0.4]);
  });

  it('are absent without a shade colour, and for white or black', () => {
    for (const shadeColor of [undefined, [1, 1, 1], [0, 0, 0]]) expect(tintOf(dress({ shadeColor }))).toBeUndefined();
  });
});
