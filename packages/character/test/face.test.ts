import { describe, expect, it } from 'vitest';
import { prepareCharacter } from '../src/prepare.ts';
import {
  atlas,
  bone,
  build,
  ellipsoid,
  hairSheets,
  headSkin,
  neck,
  onSkull,
  person,
  rolesOf,
  skin,
  skull,
  torso,
  unnamed,
  verticesOf,
} from './figure.ts';

const weightsOf = (prepared, name, where?) => [
  ...new Set(verticesOf(prepared, name, where).map((vertex) => prepared.faceCoords[vertex * 3 + 2])),
];
const mapped = ({ character }) => character.materials.filter(({ maps }) => maps.face).map(({ name }) => name);

function expectSkull({ head }, tolerance) {
  for (const key of ['centre', 'radii']) {
    for (const axis of [0, 1, 2]) expect(Math.abs(head[key][axis] - skull[key][axis])).toBeLessThan(tolerance);
  }
}

describe('the head', () => {
  it('is fitted to the skin, not to hair, neck or long ears', () => {
    const ears = [-1, 1].map((side) => ({ at: ellipsoid([0.12 * side, 1.47, 0], [0.05, 0.012, 0.005]), bone: 'head' }));
    const prepared = prepareCharacter(
      build({ ...person(), face: { name: 'Face', sheets: [headSkin, neck, ...ears], paint: skin } }),
    );
    expectSkull(prepared, 0.012);
    expect(prepared.head.joint).toBe(2);
  });

  it('is completed from a mask that ends at the hairline', () => {
    const mask = { ...onSkull([-85, 85], [-85, 35], 1), steps: 24 };
    expectSkull(prepareCharacter(build({ ...person(), face: { name: '颜', sheets: [mask], paint: skin } })), 0.02);
  });

  it('is not the nose, when only the nose is named', () => {
    const nose = { name: '鼻', sheets: [onSkull([-5, 5], [-25, -15], 1.05)], paint: skin };
    expectSkull(prepareCharacter(build({ ...person(), face: { ...person().face, name: '肌' }, nose })), 0.012);
  });

  it('is found without bones or names', () => {
    const character = unnamed(build(person()));
    character.mesh.joints.fill(0);
    expectSkull(prepareCharacter(character), 0.012);
  });

  it.each(['頭', 'Bip001 Head', 'mixamorig:Head', 'J_Bip_C_Head', 'b_Head_05', '머리', 'G_Head_def', 'DEF-spine.006'])(
    'follows the bone %s',
    (name) => {
      const character = build(person());
      character.skeleton.bones[2].name = name;
      character.skeleton.bones[3].name = 'HeadTop_End';
      expect(prepareCharacter(character).report.join()).toContain(`on the bone "${name}"`);
    },
  );

  it('is the bone that carries the hair, where no name says', () => {
    const character = build(person());
    character.skeleton.bones[2].name = 'Bone.004';
    expect(prepareCharacter(character).report.join()).toContain('on the bone "Bone.004"');
  });

  it('is not a mesh that is named like its bone', () => {
    const character = build(person());
    const { bones } = character.skeleton;
    const mesh = bones.push(bone('Hero_Head', -1, [0, 0, 0])) - 1;
    bones.push(bone('a', mesh, [0, 0, 0]), bone('b', mesh, [0, 0, 0]));
    expect(prepareCharacter(character).report.join()).toContain('on the bone "head"');
  });

  it('gets a joint of its own when only the bones below it have one', () => {
    const character = build(person());
    character.skeleton.bones[3].name = 'jaw';
    character.skeleton.joints[2] = character.skeleton.joints[3];
    const { head, character: prepared } = prepareCharacter(character);
    expect(prepared.skeleton.joints[head.joint].bone).toBe(2);
  });

  it('is absent from a prop, even one that is beige or bound to a head bone', () => {
    const ball = { at: ellipsoid([0, 1, 0], [1, 1, 1]) };
    expect(prepareCharacter(build([{ name: 'a', sheets: [ball], paint: skin }])).head).toBeUndefined();
    expect(prepareCharacter(build([{ name: 'a', sheets: [{ ...ball, bone: 'head' }] }])).head).toBeUndefined();
  });
});

describe('the face', () => {
  const tones = {
    pale: [252, 238, 232, 255],
    tan: [205, 160, 120, 255],
    brown: [140, 82, 34, 255],
    darkest: [58, 38, 30, 255],
    blue: [110, 160, 225, 255],
    green: [120, 175, 95, 255],
    grey: [150, 150, 150, 255],
  };
  /** Under brown hair and a straw hat, both in hues of skin, with no names and no morphs to go by. */
  function avatar(paint) {
    const { face, eye, brow, hair, cloth } = person();
    const hat = {
      name: '',
      sheets: [{ at: ellipsoid([0, 1.68, 0], [0.15, 0.1, 0.15]), bone: 'head' }],
      paint: [230, 195, 120, 255],
    };
    const arm = { name: '', sheets: [{ at: ellipsoid([0.3, 1, 0], [0.2, 0.04, 0.04]) }], paint };
    const pieces = [{ ...face, paint }, eye, brow, { ...hair, paint: [190, 120, 90, 255] }, hat, arm, cloth];
    return { ...atlas(pieces, 'a'), morphs: [], expressions: [] };
  }
  const sizes = ({ parts, character }) => parts.map(({ role }, at) => [role, character.materials[at].indexCount / 3]);

  it.each(Object.entries(tones))('is found, and the skin with it, when it is %s', (_, paint) => {
    const prepared = prepareCharacter(avatar(paint));
    expect(Object.fromEntries(sizes(prepared))).toEqual({
      face: 2048,
      eye: 64,
      brow: 64,
      hair: 576,
      accessory: 128,
      skin: 128,
      cloth: 128,
    });
    expectSkull(prepared, 0.012);
    expect(prepared.character.warnings).toEqual([]);
  });

  it('and all other parts are the same under a tint', () => {
    const tinted = avatar(tones.tan);
    tinted.materials[0].baseColor = [0.05, 0.1, 1, 1];
    expect(sizes(prepareCharacter(tinted))).toEqual(sizes(prepareCharacter(avatar(tones.tan))));
  });

  it('is found on a bare head whose material is called skin', () => {
    const { face, cloth } = person();
    expect(rolesOf(prepareCharacter(build([{ ...face, name: 'Skin' }, cloth])))).toEqual(['face', 'cloth']);
  });

  it.each(['星目', 'Brow'])(
    'is found in a merged material that is named %s, whatever its texture is called',
    (name) => {
      const { face, eye, skin: neck, cloth } = person();
      expect(rolesOf(prepareCharacter(atlas([face, eye], name, [neck, cloth])))).toEqual([
        'face',
        'eye',
        'skin',
        'cloth',
      ]);
    },
  );

  it('is parted from hair and clothes in a generated model, which is one dense surface', () => {
    const at = (u, v) =>
      v > 0.5
        ? headSkin.at(u, 2 * v - 1)
        : [0.14 * Math.sin(Math.PI * (2 * u - 1)), 2.74 * v, 0.14 * Math.cos(Math.PI * (2 * u - 1))];
    const paint = (u, v) =>
      v < 0.5 ? [30, 40, 90, 255] : v < 0.8 && Math.abs(u - 0.5) < 0.22 ? tones.brown : [20, 20, 24, 255];
    const character = build([{ name: 'a', sheets: [{ at, steps: 176 }], paint }]);
    for (let vertex = 0; vertex < 177 ** 2; vertex++)
      if (character.mesh.uvs[vertex * 2 + 1] > 0.5) character.mesh.joints[vertex * 4] = 2;
    const prepared = prepareCharacter(character);
    expect(rolesOf(prepared)).toEqual(['face', 'cloth', 'hair']);
    expect(sizes(prepared)[0][1] / (2 * 176 ** 2)).toBeCloseTo(0.3 * 0.44, 1);
  });

  it('is missed with a warning that says how to name it, and naming it works', () => {
    const card = { name: 'x', sheets: [{ at: (u, v) => [0.2 * u - 0.1, 1.4 + 0.2 * v, 0.001 * v], bone: 'head' }] };
    const character = build([card, person().cloth]);
    expect(prepareCharacter(character).character.warnings).toEqual([expect.stringMatching(/no face.*role "face"/)]);
    const named = prepareCharacter(character, { roles: { x: 'face' } });
    expect([named.parts[0].bakedFaceMap, named.character.warnings]).toEqual([true, []]);
  });
});

describe('the baked face map', () => {
  const prepared = prepareCharacter(build(person()));

  it('is shared by the face, its features and the top of the neck', () => {
    expect(mapped(prepared)).toEqual(expect.arrayContaining(['Face', 'Eye', 'Brow', 'Mouth', 'Blush']));
    expect(mapped(prepared)).not.toContain('Hair');
    expect(new Set(prepared.character.materials.slice(0, 5).map(({ maps }) => maps.face.image)).size).toBe(1);
    expect(prepared.parts.slice(0, 5).every(({ bakedFaceMap }) => bakedFaceMap)).toBe(true);
  });

  it('keeps the left cheek lit for longer than the right, under light from the left', () => {
    const { materials, images } = prepared.character;
    const { width, height, data } = images[materials[0].maps.face.image];
    const thresholdAt = (x) => {
      const [vertex] = verticesOf(
        prepared,
        'Face',
        (p) => Math.abs(p[0] - x) < 0.01 && Math.abs(p[1] - 1.5) < 0.01 && p[2] > 0,
      );
      const [u, v] = prepared.faceCoords.subarray(vertex * 3);
      const at = (Math.floor(v * height) * width + Math.floor(u * width)) * 4;
      return (data[at] * 256 + data[at + 1]) / 65535;
    };
    expect(thresholdAt(0.06)).toBeGreaterThan(0.6);
    expect(thresholdAt(0)).toBeCloseTo(0.5, 0.5);
    expect(thresholdAt(-0.06)).toBeLessThan(0.4);
  });

  it('covers the face, and fades out behind the head and down the neck', () => {
    const whole = { name: 'Skin', sheets: [headSkin, { ...neck, bone: 'head' }], paint: skin };
    const result = prepareCharacter(build([whole, person().cloth]));
    expect(weightsOf(result, 'Skin', ([, y, z]) => z > 0.03 && y > 1.4)).toEqual([1]);
    expect(weightsOf(result, 'Skin', ([, y, z]) => z < -0.06 || y < 1.35)).toEqual([0]);
    expect(weightsOf(result, 'Skin').filter((weight) => weight > 0.1 && weight < 0.9).length).toBeGreaterThan(3);
  });

  it('has no seam where two materials meet', () => {
    const [upper, lower] = [
      [-40, 90],
      [-90, -40],
    ].map((span) => ({ ...onSkull([-180, 180], span, 1), steps: 24 }));
    const result = prepareCharacter(
      build([
        { name: 'Face', sheets: [upper], paint: skin },
        { name: 'Skin', sheets: [lower], paint: skin },
        person().cloth,
      ]),
    );
    const onSeam = ([, y]) => Math.abs(y - upper.at(0, 0)[1]) < 1e-5;
    const coords = (name) =>
      verticesOf(result, name, onSeam)
        .sort((a, b) => a - b)
        .flatMap((vertex) => [...result.faceCoords.subarray(vertex * 3, vertex * 3 + 3)]);
    expect(mapped(result)).toEqual(['Face', 'Skin']);
    expect(coords('Skin')).toEqual(coords('Face').map((value) => expect.closeTo(value, 4)));
  });

  it('leaves out the hair and clothes of a model with one material', () => {
    const character = build([{ name: 'all', sheets: [headSkin, ...hairSheets, torso] }]);
    const count = character.mesh.positions.length / 3;
    character.materials[0].vertexColors = 'tint';
    character.mesh.colors = Float32Array.from(
      { length: count * 4 },
      (_, at) => (at < 33 * 33 * 4 ? [0.95, 0.7, 0.56, 1] : [0, 0.1, 0.4, 1])[at % 4],
    );
    const result = prepareCharacter(character);
    const weights = Array.from({ length: count }, (_, vertex) => result.faceCoords[vertex * 3 + 2]);
    expect(mapped(result)).toEqual(['all']);
    expect(Math.max(...weights.slice(0, 33 * 33))).toBe(1);
    expect(Math.max(...weights.slice(33 * 33))).toBe(0);
  });

  it('stays off a shell on the hair', () => {
    const shell = { name: '髮+', sheets: hairSheets, paint: [255, 255, 255, 30] };
    const result = prepareCharacter(build({ ...person(), shell }));
    expect(rolesOf(result).at(-1)).toBe('overlay');
    expect(mapped(result)).not.toContain('髮+');
  });
});
