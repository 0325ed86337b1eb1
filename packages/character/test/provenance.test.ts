import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import { build, image, onSkull, person } from './figure.ts';
import { baseMap, faceMap, lightMap, patches } from './gameMaps.ts';

const flat = (name, paint = [30, 40, 90, 255]) => image(name, paint);
const fileWith = (name, floats, textures = {}) => ({ path: `${name}.json`, name, floats, colors: {}, textures });

function open({ dress = 'x.png', loose = [], files = [], color, pieces = {}, options, change } = {}) {
  const { face, hair, cloth } = person();
  const character = build({ face, hair, cloth, ...pieces });
  const { base } = character.materials[2].maps;
  if (base) character.images[base.image] = baseMap(dress, 2);
  character.images.push(...loose);
  character.materialFiles = files;
  if (color) {
    character.mesh.colors = Float32Array.from(
      { length: (character.mesh.uvs.length / 2) * 4 },
      (_, at) => color[at % 4],
    );
    for (const material of character.materials) material.vertexColors = 'tint';
  }
  change?.(character);
  const prepared = prepareCharacter(character, options);
  const { materials, images, warnings } = prepared.character;
  const of = (name) => materials.find((material) => material.name === name);
  const mapsOf = (name) =>
    Object.fromEntries(Object.entries(of(name).maps).map(([slot, use]) => [slot, images[use.image].name]));
  return { ...prepared, warnings, of, mapsOf };
}

const honkaiLight = (name) => lightMap(name, 2, 128, [12, 46, 93, 151, 219]);
const onPatches = (name, paint) => {
  const patchAt = patches(2);
  return image(name, (u, v) => paint(patchAt(u, v)), 128, 128);
};
const zenlessMaps = (stem) => [
  onPatches(`${stem}_N.png`, (patch) => [100 + (patch % 4) * 20, 128, patch % 5 ? 127 : 40, 200]),
  onPatches(`${stem}_M.png`, (patch) => [[255, 179, 128, 77, 0][patch % 5], 0, patch % 3 ? 0 : 200, 255]),
  flat(`${stem}_A.png`, [255, 89, 0, 255]),
];

describe('the game', () => {
  it.each([
    ['star-rail', lightMap('1.png', 2, 100, [16, 48, 80, 143]), /regions/],
    ['genshin', lightMap('1.png', 2, 128, [0, 78, 127, 178, 255]), /regions/],
    ['honkai3', honkaiLight('1.png'), /regions/],
    ['zenless', zenlessMaps('Mira_Body')[1], /channels/],
  ])('is %s by a map that fits the model', (expected, map, evidence) => {
    const { game, report, mapsOf, warnings } = open({ loose: [map] });
    expect([game, mapsOf('Dress').light, warnings]).toEqual([expected, map.name, []]);
    expect(report.find((line) => line.startsWith('It follows'))).toMatch(evidence);
  });

  it('is told by a material file before a name, and by a name before content', () => {
    const named = { dress: 'Avatar_Mira_00_Body_Color.png', loose: [honkaiLight('1.png')] };
    expect(open(named).game).toBe('star-rail');
    expect(
      open({ ...named, files: [fileWith('Dress', { _UseMaterial2: 1, _MTShininess: 9, _SecondShadow: 1 })] }).game,
    ).toBe('genshin');
  });

  it('is not told by another character’s files', () => {
    const stranger = lightMap('Avatar_Girl_Bow_Ann_Tex_Body_Lightmap.png', 3, 128, [78, 127]);
    const { game, warnings } = open({ loose: [stranger], files: [fileWith('Other', { _UseMaterial2: 1 })] });
    expect([game, warnings]).toEqual([undefined, [expect.stringMatching(/^Left "Avatar_Girl.*--texture/)]]);
  });

  it('is not known where two fit as well, and the report says so', () => {
    const { game, report } = open({
      color: [1, 0.5, 0.5, 0.5],
      change: ({ skeleton }) => Object.assign(skeleton.bones[2], { name: 'Bip001 Head' }),
    });
    expect(game).toBeUndefined();
    expect(report).toContainEqual(
      expect.stringMatching(/not known. It may be Genshin or Honkai Impact 3rd, by its vertex colours/),
    );
  });

  it('is not known by a light map with no marks, which is read on a guess', () => {
    const { game, mapsOf, warnings } = open({ loose: [lightMap('x_LightMap.png', 2, 128, [255])] });
    expect([game, mapsOf('Dress').light, warnings]).toEqual([
      undefined,
      'x_LightMap.png',
      [expect.stringMatching(/a guess.*--game/)],
    ]);
  });

  it('leaves the maps of an unknown game unused, until the user states one', () => {
    const foreign = { loose: [lightMap('x_ilm.png', 2, 128, [255])], color: [0.5, 1, 1, 1] };
    const plain = open(foreign);
    expect([plain.game, plain.mapsOf('Dress').light, plain.warnings]).toEqual([
      undefined,
      undefined,
      [expect.stringMatching(/"x_ilm.png".*--game/)],
    ]);
    const stated = open({ ...foreign, options: { game: 'honkai3' } });
    expect([stated.game, stated.of('Dress').mapLayout, stated.warnings]).toEqual(['honkai3', 'honkai3', []]);
  });

  it('can be stated as none, but not as nonsense', () => {
    const { game, mapsOf } = open({ loose: [honkaiLight('1.png')], options: { game: 'none' } });
    expect([game, mapsOf('Dress').light]).toEqual([undefined, undefined]);
    expect(() => open({ options: { game: 'zzz' } })).toThrow(
      /figure.glb: the game cannot be "zzz". Choose from star-rail/,
    );
  });
});

it('shades a Genshin face in the region of the body’s skin', () => {
  const pieces = { skin: { ...person().skin, texture: 'Mira_Tex_Body_Diffuse.png' } };
  const { of } = open({ pieces, loose: [flat('Mira_Tex_Body_Lightmap.png', [0, 128, 0, 127])] });
  expect(of('Face').skinRegion).toBe(3);
});

describe('base maps', () => {
  const bare = (piece, more = {}) => ({ ...piece, paint: undefined, ...more });
  const { face, hair, cloth } = person();

  it('go by the names of meshes, with a warning, and never from a data map', () => {
    const pieces = {
      face: bare(face, { name: 'lambert1', meshName: 'Face' }),
      hair: bare(hair, { name: 'lambert2', meshName: 'Hair' }),
      cloth: bare(cloth, { name: 'lambert3', meshName: 'Body' }),
    };
    const loose = ['Mira_Body_M', 'Mira_Body_Spec', 'Mira_Body&Hair_Color', 'Mira_Hair_Color', 'Mira_Face_N'].map(
      (name) => flat(`${name}.png`),
    );
    const { mapsOf, warnings } = open({ pieces, loose });
    expect([1, 2, 3].map((at) => mapsOf(`lambert${at}`).base)).toEqual([
      undefined,
      'Mira_Hair_Color.png',
      'Mira_Body&Hair_Color.png',
    ]);
    expect(warnings).toContainEqual(expect.stringMatching(/^Guessed.*"Mira_Hair_Color.png" for "lambert2".*--texture/));
  });

  it('replace a light map that the model has as its colour', () => {
    const change = ({ images }) => images.splice(2, 1, honkaiLight('Mira_Body_LightMap.png'));
    expect(open({ loose: [baseMap('Mira_Body_Color.png', 2)], change }).mapsOf('Dress')).toEqual({
      base: 'Mira_Body_Color.png',
      light: 'Mira_Body_LightMap.png',
    });
  });

  it('are warned of where they are lost, unless the user gives one', () => {
    const lost = { pieces: { hair: bare(hair, { lostBase: 'kami.tga' }) }, loose: [flat('1.png'), flat('2.png')] };
    expect(open(lost).warnings).toEqual([expect.stringMatching(/"Hair".*Put "kami.tga" beside the model/)]);
    expect(open({ ...lost, options: { lookSettles: ['Hair'] } }).warnings).toEqual([]);
    const { mapsOf, warnings } = open({
      ...lost,
      options: { textures: { Hair: { base: '2.png', light: '3.png' }, Cape: { base: '1.png' } } },
    });
    expect(mapsOf('Hair').base).toBe('2.png');
    expect(warnings).toEqual([
      expect.stringMatching(/no image "3.png"/),
      expect.stringMatching(/"Cape".*are "Face", "Hair", "Dress"/),
    ]);
  });

  it('have opacity in their alpha on a layer of an FBX, and not on cloth', () => {
    const fbx = { alphaUnstated: true, alphaMode: 'opaque', paint: (u) => [0, 0, 0, u > 0.8 ? 255 : 0] };
    const { of } = open({
      pieces: { shine: { ...hair, name: '髮+', ...fbx }, coat: { ...cloth, name: 'Coat', ...fbx } },
    });
    expect([of('髮+').alphaMode === 'opaque', of('Coat').alphaMode]).toEqual([false, 'opaque']);
  });
});

describe('Zenless Zone Zero', () => {
  it('has each map in its slot, with the shadow bias kept in the normal map’s blue', () => {
    const maps = zenlessMaps('Mira_Body_Map1');
    const thresholds = image('Female_Face_lightmap.png', (u, v) => [255 * u, 128, 0, v < 0.8 ? 255 : 0], 64, 64);
    const files = [fileWith('Dress', {}, { _MatCapTex3: 'Eff_7' })];
    const { game, mapsOf, of, character } = open({
      dress: 'Mira_Body_Map1_D.png',
      loose: [...maps, thresholds, flat('Eff_7.png')],
      files,
      color: [0.5, 0.5, 1, 1],
    });
    expect([game, mapsOf('Face').face, of('Dress').vertexColors]).toEqual(['zenless', thresholds.name, 'none']);
    expect(mapsOf('Dress')).toMatchObject({
      normal: maps[0].name,
      light: maps[1].name,
      pbr: maps[2].name,
      matcap3: 'Eff_7.png',
    });
    expect(character.images[of('Dress').maps.normal.image].data).toBe(maps[0].data);
  });

  it('is not any game whose maps end in _D, _N and _M', () => {
    const loose = [
      flat('T_Body_N.png', [128, 128, 255, 255]),
      onPatches('T_Body_M.png', (patch) => [patch * 4, 90, 0, 255]),
    ];
    const { game, mapsOf } = open({ dress: 'T_Body_D.png', loose });
    expect([game, mapsOf('Dress')]).toEqual([undefined, { base: 'T_Body_D.png', normal: 'T_Body_N.png' }]);
  });
});

describe('Honkai Impact 3rd', () => {
  const patch = (name, azimuths) => ({
    name,
    sheets: [onSkull(azimuths, [-18, 8])],
    paint: (u, v) => [40, 80, 200, (u * 4) % 1 > 0.5 && (v * 4) % 1 > 0.5 ? 255 : 0],
    alphaMode: 'opaque',
  });
  const pieces = {
    left: patch('LeftEye', [8, 45]),
    right: patch('RightEye', [-45, -8]),
    mouth: patch('Mouth', [-7, 7]),
  };
  const cornersOf = ({ mesh }, { indexStart, indexCount }) =>
    [0, 1].flatMap((axis) => {
      const values = [...mesh.indices.subarray(indexStart, indexStart + indexCount)].map(
        (vertex) => mesh.uvs[vertex * 2 + axis],
      );
      return [Math.min(...values), Math.max(...values)];
    });

  it.each([
    ['span the atlas', false, 12],
    ['lie in the cells that an exporter chose', true, 6],
  ])('shows a pair of eyes and a mouth whose UVs %s', (_, isChosen, mouthCell) => {
    const change = ({ materials, mesh }) => {
      materials[4].maps.base = materials[3].maps.base;
      for (const [at, [column, row]] of isChosen
        ? [
            [1, 3],
            [0, 3],
            [2, 1],
          ].entries()
        : []) {
        const { indexStart, indexCount } = materials[3 + at];
        for (const vertex of new Set(mesh.indices.subarray(indexStart, indexStart + indexCount)))
          mesh.uvs.set([(mesh.uvs[vertex * 2] + column) / 4, (mesh.uvs[vertex * 2 + 1] + row) / 4], vertex * 2);
      }
    };
    const { of, character } = open({ pieces, change, options: { game: 'honkai3' } });
    const shown = ['LeftEye', 'RightEye', 'Mouth'].map((name) => [
      of(name).atlas,
      of(name).alphaMode,
      cornersOf(character, of(name)),
    ]);
    expect(shown).toEqual([
      [{ columns: 2, rows: 4, cell: 6 }, 'blend', [0.5, 1, 0, 1]],
      [{ columns: 2, rows: 4, cell: 6 }, 'blend', [0, 0.5, 0, 1]],
      [{ columns: 4, rows: 4, cell: mouthCell }, 'blend', [0, 1, 0, 1]],
    ]);
  });

  it('leaves alone an eye that has a texture of its own', () => {
    const eye = { ...pieces.left, paint: (u, v) => [40, 80, 200, Math.hypot(u - 0.5, v - 0.5) < 0.3 ? 255 : 0] };
    expect(open({ pieces: { eye }, options: { game: 'honkai3' } }).of('LeftEye').atlas).toBeUndefined();
  });

  it('finds an atlas that the model does not name, and hides a patch that has none', () => {
    const bare = Object.fromEntries(
      Object.entries(pieces).map(([key, piece]) => [key, { ...piece, paint: undefined }]),
    );
    const loose = [image('Mira_Eye.png', pieces.left.paint), flat('Mira_Face_Color.png')];
    const { of, parts, warnings } = open({ pieces: bare, loose, dress: 'Avatar_Mira_C1_Texture_Body_Color.png' });
    expect([of('LeftEye').atlas?.cell, parts.filter(({ hidden }) => hidden).map(({ name }) => name)]).toEqual([
      6,
      ['Mouth'],
    ]);
    expect(warnings).toContainEqual(expect.stringMatching(/^Hid "Mouth", as the atlas/));
  });

  it('gives the face its painted shadow and its thresholds', () => {
    const painted = image('Mira_Face_LightMap.png', (_, v) => [255, v > 0.4 ? 255 : 0, 255, 255]);
    const { mapsOf } = open({ loose: [painted, faceMap('Mira_FaceMap.png'), honkaiLight('1.png')] });
    expect(mapsOf('Face')).toMatchObject({ light: painted.name, face: 'Mira_FaceMap.png' });
  });
});
