import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import { build, image, person, tube, verticesOf } from './figure.ts';

const grey = [128, 128, 128, 255];
const plain = (name) => image(name, grey);

/** A person whose materials use the named textures, with loose images beside it. */
function prepare(textures, loose, extras = {}) {
  const pieces = { ...person(), ...extras };
  const character = build(pieces, 'figure.pmx');
  const first = new Map();
  for (const [index, key] of Object.keys(pieces).entries()) {
    const { base } = character.materials[index].maps;
    if (!textures[key]) continue;
    character.images[base.image].name = textures[key];
    if (!first.has(textures[key])) first.set(textures[key], base.image);
    // Materials of unlike colours keep separate images, so that their roles are not in doubt.
    if (key === 'accessory') base.image = first.get(textures[key]);
  }
  character.images.push(...loose);
  const prepared = prepareCharacter(character);
  const { materials, images } = prepared.character;
  const maps = Object.keys(pieces).map((key, index) => {
    const named = Object.entries(materials[index].maps).filter(([slot]) => slot !== 'base');
    return [key, Object.fromEntries(named.map(([slot, use]) => [slot, images[use.image].name]))];
  });
  return { prepared, maps: Object.fromEntries(maps), layout: materials[8].mapLayout };
}

const coat = { name: '外套', sheets: [{ at: tube(0.16, 0.9, 1.2) }], paint: grey };

describe('painted maps', () => {
  it('match a Star Rail export by the names of its base maps', () => {
    const name = (rest) => `Avatar_Mira_00_${rest}.png`;
    const { prepared, maps, layout } = prepare(
      { face: name('Face_Color'), hair: name('Hair_Color'), cloth: name('Body1_Color_A_L'), coat: name('Body2_Color') },
      [
        'Body2_LightMap',
        'Body1_LightMap_L',
        'Hair_LightMap',
        'Body_Cool_Ramp',
        'Body_Warm_Ramp',
        'Hair_Cool_Ramp',
        'Hair_Warm_Ramp',
        'Body1_Stockings',
      ]
        .map(name)
        .concat('W_140_Girl_FaceMap_00.png')
        .map(plain),
      { coat },
    );
    const bodyRamps = { coolRamp: name('Body_Cool_Ramp'), warmRamp: name('Body_Warm_Ramp') };
    expect(layout).toBe('star-rail');
    expect(maps.cloth).toEqual({ light: name('Body1_LightMap_L'), stockings: name('Body1_Stockings'), ...bodyRamps });
    expect(maps.coat).toEqual({ light: name('Body2_LightMap'), ...bodyRamps });
    expect(maps.hair).toEqual({
      light: name('Hair_LightMap'),
      coolRamp: name('Hair_Cool_Ramp'),
      warmRamp: name('Hair_Warm_Ramp'),
    });
    expect(maps.face).toEqual({ face: 'W_140_Girl_FaceMap_00.png', ...bodyRamps });
    expect(prepared.parts[0].bakedFaceMap).toBeUndefined();
    expect(prepared.report).toContain(`Gave "${name('Body2_LightMap')}" to "外套", as it is named like the base map.`);
    for (const vertex of verticesOf(prepared, 'Face').slice(0, 99)) {
      expect(prepared.faceCoords[vertex * 3]).toBe(prepared.character.mesh.uvs[vertex * 2]);
    }
  });

  it('match Genshin’s to a PMX release with Chinese names, atlas by atlas', () => {
    const name = (rest) => `Avatar_Girl_Sword_Mira_Tex_${rest}.png`;
    const { maps, layout } = prepare(
      { face: 'tex/面.png', hair: 'tex/髮.png', accessory: 'tex/髮.png', cloth: 'tex/服.png', coat: 'tex/披风.png' },
      ['Body_Lightmap', 'Hair_Lightmap', 'Body_Shadow_Ramp', 'Hair_Shadow_Ramp']
        .map(name)
        .concat('Avatar_Girl_Tex_FaceLightmap.png')
        .map(plain),
      { coat },
    );
    expect(layout).toBe('genshin');
    expect(maps.cloth).toEqual({
      light: name('Body_Lightmap'),
      coolRamp: name('Body_Shadow_Ramp'),
      warmRamp: name('Body_Shadow_Ramp'),
    });
    expect(maps.accessory).toEqual(maps.hair);
    expect(maps.hair.light).toBe(name('Hair_Lightmap'));
    expect(maps.face.face).toBe('Avatar_Girl_Tex_FaceLightmap.png');
    expect(maps.coat).toEqual({});
    expect(maps.eye).toEqual({ face: 'Baked face map' });
  });

  it.each([
    ['genshin', [0, 78, 127, 178, 255], 32],
    ['star-rail', [5, 37, 101, 165, 229], 32],
    ['genshin', [255], 20],
    ['star-rail', [255], 16],
  ])('tell %s by the regions %j and a ramp %d high', (expected, regions, height) => {
    const light = image('Body_LightMap.png', (u) => [0, 128, 0, regions[Math.floor(u * regions.length)]]);
    expect(prepare({ cloth: 'Body.png' }, [light, image('Body_Ramp.png', grey, 256, height)]).layout).toBe(expected);
  });

  it('keep the maps of weapons and effects off the body, and give a weapon its own', () => {
    const loose = ['Effect_LightMap', 'Weapon_LightMap', 'Weapon_Warm_Ramp', 'Hair_Warm_Ramp'];
    const { maps } = prepare(
      { cloth: '衣.png', coat: '武器.png' },
      loose.map((name) => plain(`Avatar_Mira_00_${name}.png`)),
      { coat },
    );
    expect(maps.cloth).toEqual({});
    expect(maps.coat).toMatchObject({
      light: 'Avatar_Mira_00_Weapon_LightMap.png',
      warmRamp: 'Avatar_Mira_00_Weapon_Warm_Ramp.png',
    });
  });

  it('pick the face map of the build that the other maps name', () => {
    const loose = ['Boy', 'Girl', 'Lady', 'Male'].map((build) => `Avatar_${build}_Tex_FaceLightmap.png`);
    const { maps } = prepare({ face: '颜.png' }, [...loose, 'Avatar_Lady_Bow_Mira_Tex_Body_Lightmap.png'].map(plain));
    expect(maps.face.face).toBe('Avatar_Lady_Tex_FaceLightmap.png');
  });

  it('take no other texture of stockings for the stockings map', () => {
    const loose = ['Avatar_Girl_Pole_Mira_Tex_Stockings_Detailmap.png', 'Stockings_Color.png'];
    expect(prepare({ cloth: '衣.png' }, loose.map(plain)).maps.cloth).toEqual({});
  });

  it('keep a face opaque whose base map holds blush in its alpha', () => {
    const face = { ...person().face, paint: [250, 220, 205, 0], alphaMode: 'blend' };
    const { prepared } = prepare({ face: 'Face_Diffuse.png' }, [plain('Avatar_Girl_Tex_FaceLightmap.png')], { face });
    expect(prepared.character.materials[0].alphaMode).toBe('opaque');
  });

  it('never take a material’s own texture, and report a map that fits nothing', () => {
    const { prepared, maps } = prepare({ cloth: 'Stockings.png' }, [plain('Body3_LightMap.png')]);
    expect(maps.cloth).toEqual({});
    expect(prepared.report).toContain('Found no material for "Body3_LightMap.png".');
  });

  it('read the alpha of a game’s base map as emission when it would hide the part', () => {
    const cloth = { ...person().cloth, paint: [30, 40, 90, 0] };
    const { prepared } = prepare({ cloth: 'Body_Diffuse.png' }, [plain('Body_Lightmap.png')], { cloth });
    expect(prepared.character.materials[8].alphaMode).toBe('opaque');
  });
});
