import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import { atlas, bone, build, ellipsoid, image, onSkull, person, torso, tube } from './figure.ts';

function painted(character, color) {
  const count = character.mesh.positions.length / 3;
  character.mesh.colors = Float32Array.from({ length: count * 4 }, (_, at) => color[at % 4]);
  for (const material of character.materials) material.vertexColors = 'tint';
  return character;
}

/** Adds a bone, and gives it the materials that pass a test. */
function rebind(character, name, parent, test) {
  const { skeleton, mesh, materials } = character;
  const index = skeleton.bones.push(bone(name, parent, [0, 0, 0])) - 1;
  const identity = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  skeleton.joints.push({ bone: index, inverseBind: skeleton.joints[parent]?.inverseBind ?? identity });
  for (const { indexStart, indexCount } of materials.filter(test))
    for (const vertex of mesh.indices.subarray(indexStart, indexStart + indexCount)) mesh.joints[vertex * 4] = index;
  return character;
}

const byName = ({ parts, character }) =>
  Object.fromEntries(parts.map((part, index) => [part.name, { ...character.materials[index], ...part }]));
const glowing = (u) => [30, 40, 90, u > 0.9 ? 255 : 0];
const gameColor = [1, 0.5, 0.5, 0.5];

describe('vertex colours', () => {
  const prepare = (color, paint = [200, 200, 200, 255]) =>
    prepareCharacter(painted(build([{ name: 'a', sheets: [torso], paint, alphaMode: 'opaque' }]), color));

  it.each([
    ['Genshin’s', gameColor],
    ['Star Rail’s', [1, 0, 0.5, 0.5]],
    ['with their alpha lost and taken for sRGB', [1, 0.214, 0.214, 1]],
    ['taken for sRGB twice', [1, 0.0376, 0.0376, 0.5]],
  ])('are data when they are %s, but alone name no game', (_, color) => {
    const prepared = prepare(color);
    expect([prepared.character.materials[0].vertexColors, prepared.game]).toEqual(['data', undefined]);
    expect([...prepared.character.mesh.colors.subarray(2, 4)]).toEqual([expect.closeTo(0.5), 0.5]);
  });

  it.each([[[0.5, 0.5, 1, 1]], [[0.5, 1, 0.5, 0.5]], [[1, 0.3, 1, 1]], [[0, 0, 0, 1]]])(
    'of %j do not tint a coloured texture',
    (color) => {
      const { character, game, report } = prepare(color, [30, 40, 90, 255]);
      expect([character.materials[0].vertexColors, game]).toEqual(['none', undefined]);
      expect(report).toContainEqual(expect.stringMatching(/^Ignored the vertex colours.*"tint"/));
    },
  );

  it.each([
    ['a soft wash', [0.9, 0.7, 0.6, 1], [30, 40, 90, 255]],
    ['white', [1, 1, 1, 1], undefined],
    ['red', [1, 0, 0, 1], undefined],
    ['baked shadow', [0.5, 0.5, 0.5, 1], undefined],
    ['pink with no texture', [1, 0.5, 0.5, 1], null],
  ])('stay a tint when they are %s', (_, color, paint) => {
    const prepared = prepare(color, paint);
    expect([prepared.character.materials[0].vertexColors, prepared.game]).toEqual(['tint', undefined]);
  });
});

describe('a game’s materials', () => {
  const cloth = (name, more = {}) => ({ name, sheets: [torso], paint: glowing, alphaMode: 'blend', ...more });
  const file = (floats) => ({ file: { path: '', name: '', floats, colors: {}, textures: {} } });
  const character = painted(
    build([
      cloth('Mat_Body', { baseColor: [0.8, 0.8, 0.8, 1] }),
      cloth('Mat_Plain', { paint: [9, 9, 9, 255] }),
      cloth('Mat_Body_D'),
      cloth('Mat_Dress', file({ _CullMode: 2 })),
      cloth('Mat_Cape', file({ _CullMode: 0, _UseBackFaceUV2: 0 })),
      cloth('Mat_Veil', { emissionColor: [1, 1, 1], alphaUnstated: true }),
      cloth('Mat_Body_Trans', { alphaMode: 'opaque' }),
      cloth('Mat_Lace', file({ _EnableAlphaCutoff: 1, _AlphaCutoff: 0.3 })),
    ]),
    gameColor,
  );
  const { uvs, indices } = character.mesh;
  character.mesh.uvs2 = uvs.map((value) => value / 2);
  for (const vertex of indices.subarray(0, character.materials[0].indexCount))
    character.mesh.uvs2.fill(0, vertex * 2, vertex * 2 + 2);
  const parked = character.images.push(image('Body_Lightmap.png', [0, 128, 0, 255])) - 1;
  character.materials[0].maps.pbr = { image: parked, wrapU: 'repeat', wrapV: 'repeat' };
  const parts = byName(prepareCharacter(character));

  it('lose an exporter’s grey, its guess at alpha, and a light map in the wrong slot', () => {
    expect(parts.Mat_Body).toMatchObject({ baseColor: [1, 1, 1, 1], alphaMode: 'opaque', baseAlpha: 'emission' });
    expect([parts.Mat_Body.maps.pbr, parts.Mat_Body.maps.light.image]).toEqual([undefined, parked]);
  });

  it('do not glow all over for a base map with no alpha', () => expect(parts.Mat_Plain.baseAlpha).toBe('unused'));

  it('do not glow all over for an FBX’s emissive colour', () =>
    expect(parts.Mat_Veil.emissionColor).toEqual([0, 0, 0]));

  it('have two sides by name or by second UVs of their own, unless their JSON says otherwise', () => {
    const sides = ['Mat_Body', 'Mat_Plain', 'Mat_Body_D', 'Mat_Dress', 'Mat_Cape'].map((name) => [
      parts[name].doubleSided,
      parts[name].backFaceUv2 === true,
    ]);
    expect(sides).toEqual([
      [false, false],
      [true, true],
      [true, true],
      [false, false],
      [true, false],
    ]);
  });

  it('blend or cut out only where they say so', () => {
    expect(parts.Mat_Body_Trans.alphaMode).toBe('blend');
    expect(parts.Mat_Lace).toMatchObject({ alphaMode: 'mask', alphaCutoff: 0.3 });
  });

  it('get a warning that names baseAlpha where nothing shows that the model is a game’s', () => {
    const warningsOf = (paint) => prepareCharacter(build([cloth('Body', { paint })])).character.warnings;
    expect(warningsOf(glowing)).toEqual([expect.stringMatching(/"Body".*baseAlpha/)]);
    expect(warningsOf((u) => [30, 40, 90, u > 0.5 ? 255 : 0])).toEqual([]);
  });
});

describe('helper meshes, whatever their names', () => {
  function gameCharacter(color = gameColor) {
    const { face, eye, hair, cloth } = person();
    const still = (sheets) => sheets.map((sheet) => ({ ...sheet, morphed: false }));
    const character = build({
      face,
      eye: { ...eye, meshName: 'm1', sheets: still(eye.sheets) },
      stars: { ...eye, meshName: 'stars', sheets: [{ ...onSkull([20, 30], [-14, -6], 1.03), steps: 2 }] },
      hair,
      cloth,
      sack: { name: 'sack', sheets: [{ at: tube(0.5, -0.1, 1.3), steps: 5 }] },
      strips: { name: 'strips', sheets: [onSkull([-42, 42], [-5, -2], 1.03)] },
      inner: { name: 'inner', sheets: [onSkull([-80, 80], [-40, 40], 0.7)] },
      thing: { name: 'thing', sheets: [{ at: ellipsoid([0, 0, 0.2], [0.05, 0.3, 0.6]) }], paint: [9, 9, 9, 255] },
    });
    rebind(character, 'eye_L', 2, ({ name }) => name === 'Eye');
    rebind(character, 'spine', 0, ({ name }) => name === 'Dress');
    return painted(
      rebind(character, 'prop', -1, ({ name }) => name === 'thing'),
      color,
    );
  }
  const prepared = prepareCharacter(gameCharacter());
  const hiddenOf = ({ parts }) => parts.filter(({ hidden }) => hidden).map(({ name }) => name);

  it('are hidden, and set neither the ground nor the bounds', () => {
    expect(hiddenOf(prepared)).toEqual(['stars', 'sack', 'thing']);
    expect(prepared.placement[13]).toBeCloseTo(0);
    expect(prepared.bounds.max[2]).toBeCloseTo(0.14);
    expect(prepared.report.join()).toMatch(/Hid, as a weapon.*"thing"/);
  });

  it('include the eye shadow and the face mask, which have no outline', () => {
    const { strips, inner } = byName(prepared);
    expect(strips).toMatchObject({ helper: 'eyeShadow', hullCount: 0, alphaMode: 'blend' });
    expect(strips.baseColor).toEqual([0.42, 0.45, 0.6, 1].map((value) => expect.closeTo(value)));
    expect(inner).toMatchObject({ helper: 'faceMask', hullCount: 0 });
  });

  it('include stars over irises that have another material', () => {
    const character = gameCharacter();
    Object.assign(character.materials[1], { name: 'Iris' });
    Object.assign(character.materials[2], { name: character.materials[0].name });
    expect(hiddenOf(prepareCharacter(character))).toContain('stars');
  });

  it('include a weapon that an exporter tied to the hips', () => {
    const character = gameCharacter();
    character.skeleton.joints[10] = character.skeleton.joints[0];
    expect(hiddenOf(prepareCharacter(character))).toContain('thing');
  });

  it('can be shown without lifting the character', () => {
    const shown = prepareCharacter(gameCharacter(), { parts: { thing: { hidden: false } } });
    expect(hiddenOf(shown)).toEqual(['stars', 'sack']);
    expect(shown.placement).toEqual(prepared.placement);
    expect(shown.bounds.max[2]).toBeCloseTo(0.8);
  });

  it('are not sought in an ordinary model, but for a prop that runs through the floor and the legs', () => {
    const ordinary = prepareCharacter(gameCharacter([1, 1, 1, 1]));
    expect(ordinary.parts.filter(({ hidden, helper }) => hidden || helper).map(({ name }) => name)).toEqual(['thing']);
  });
});

describe('a prop', () => {
  function withProp(name, centre, radii, change = (_) => {}) {
    const { face, cloth } = person();
    const character = build([face, cloth, { name, sheets: [{ at: ellipsoid(centre, radii) }], paint: [9, 9, 9, 255] }]);
    rebind(character, 'spine', 0, (material) => material.name === 'Dress');
    rebind(character, 'prop', -1, (material) => material.name === name);
    change(character);
    const { parts, bounds } = prepareCharacter(character);
    return [parts.at(-1).hidden === true, Number(bounds.max[1].toFixed(2))];
  }

  it('is hidden though its tassel hangs from a bone of the body', () => {
    const tassel = ({ mesh }) => mesh.joints.fill(8, -40);
    expect(withProp('Weapon', [0, -0.2, 0], [0.3, 0.5, 0.05], tassel)).toEqual([true, 1.59]);
  });

  it('is hidden on any bone below a weapon’s', () => {
    const below = ({ skeleton: { bones } }) => {
      bones[9].parent = bones.push(bone('weapon_JNT', 8, [0, -0.9, 0])) - 1;
    };
    expect(withProp('Ring', [0, -0.2, 0], [0.3, 0.5, 0.05], below)).toEqual([true, 1.59]);
  });

  it('stays if it is a pedestal, or is held', () => {
    expect(withProp('Base', [0, -0.1, 0], [0.4, 0.1, 0.4])).toEqual([false, 1.79]);
    expect(withProp('Weapon', [0.3, 0.8, 0], [0.02, 0.7, 0.02])).toEqual([false, 1.59]);
  });
});

describe('a game’s face', () => {
  it('gives up the irises that are painted on the hair’s texture', () => {
    const { face, eye, hair, cloth } = person();
    const character = build({ hair, iris: { ...eye, name: 'iris' }, face, cloth });
    rebind(character, '+EyeBone L', 2, ({ name }) => name === 'iris');
    character.materials[0].indexCount += character.materials.splice(1, 1)[0].indexCount;
    const { parts } = prepareCharacter(painted(character, gameColor));
    expect(parts.map(({ name }) => name)).toEqual(['Hair/eye', 'Hair/hair', 'Face', 'Dress']);
  });

  it('has brows where its face map’s G marks them, even in the colour of its skin', () => {
    const { face, brow, cloth } = person();
    const character = atlas([face, { ...brow, paint: face.paint }], 'Face', [cloth]);
    const rolesOf = () => prepareCharacter(character).parts.map(({ role }) => role);
    expect(rolesOf()).toEqual(['face', 'cloth']);
    character.images.push(image('Maid_FaceMap.png', (u) => [0, u > 0.5 ? 255 : 0, 0, u * 255]));
    expect(rolesOf()).toEqual(['face', 'brow', 'cloth']);
  });
});
