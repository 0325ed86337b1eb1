import { Euler, Matrix4, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { expandInput, listModels, loadCharacter } from '../../src/load/index.ts';
import { asciiFbx, binaryFbx, fullScene, layer, SceneBuilder, shifted } from './fbxFiles.ts';
import { brokenPromises, expectClose, file, load, png, posedPositions, restPositions, texel, zip } from './helpers.ts';

const skin = [file('Textures/skin.png', png(1, 2, 3, 4))];
const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];

async function open(build, settings, files = []) {
  const scene = new SceneBuilder(settings);
  build(scene);
  const character = await load('a.fbx', binaryFbx(scene), files);
  expect(brokenPromises(character)).toEqual([]);
  return character;
}

describe('a skinned FBX', async () => {
  const character = await load('a.fbx', binaryFbx(fullScene()), skin);

  it.each([
    ['with 64-bit offsets', binaryFbx(fullScene(), { version: 7700 })],
    ['uncompressed', binaryFbx(fullScene(), { compress: false })],
    ['as text', asciiFbx(fullScene())],
  ])('reads the same %s', async (_, bytes) => {
    expect(await load('a.fbx', bytes, skin)).toEqual(character);
  });

  it('has its mesh, names and texture, which replaces the grey', () => {
    const { mesh, materials, skeleton, expressions, warnings } = character;
    expectClose(restPositions(character), [0, 0, 0, 1, 0, 0, 1, 2, 0, 0, 2, 0]);
    expect([[...mesh.indices], [...mesh.uvs]]).toEqual([
      [0, 1, 2, 0, 2, 3],
      [0, 1, 1, 1, 1, 0, 0, 0],
    ]);
    expect(materials).toMatchObject([{ name: 'Skin', meshName: 'Body', baseColor: [1, 1, 1, 1], alphaMode: 'opaque' }]);
    expect(skeleton.bones.map(({ name }) => name)).toEqual(['Hips', 'Body', '頭 "1"']);
    expect([texel(character, 0), expressions[0].name, warnings]).toEqual([[1, 2, 3, 4], 'Smile', []]);
  });

  it('plays a whole turn between two keys, and a cubic curve', () => {
    expect(character.clips).toMatchObject([{ name: 'Nod', duration: 2 }]);
    // Hermite at a quarter: 100 · 0.15625 + 200 · 2 · 0.140625 = 71.875%.
    expectClose(posedPositions(character, character.clips[0], 0.5), [0, 0, 1.4375, 1, 0, 0, -0.5, 2, 0, -1, 1, 0]);
  });

  it('opens from a zip, before the larger files of its motions', async () => {
    const entries = [
      { name: 'Girl@Run.fbx', data: new Uint8Array(20_000) },
      { name: 'Girl.fbx', data: binaryFbx(fullScene()) },
    ];
    const files = await expandInput([file('a.zip', zip(entries))]);
    expect((await loadCharacter(listModels(files)[0], files)).mesh).toEqual(character.mesh);
  });
});

describe('transforms', () => {
  const move = (offset) => new Matrix4().makeTranslation(...offset);
  const scale = (factors) => new Matrix4().makeScale(...factors);
  // three names the axes from the outermost turn to the innermost, and FBX the other way.
  const turn = (degrees, order = 'XYZ') =>
    new Matrix4().makeRotationFromEuler(
      new Euler(...degrees.map((d) => (d * Math.PI) / 180), [...order].reverse().join('')),
    );
  const moved = (...matrices) => {
    const whole = matrices.reduce((product, next) => product.multiply(next), new Matrix4());
    return [0, 3, 6].flatMap((at) => new Vector3().fromArray(triangle, at).applyMatrix4(whole).toArray());
  };

  it.each(['XYZ', 'XZY', 'YZX', 'YXZ', 'ZXY', 'ZYX'].map((order, index) => [order, index]))(
    "follows Autodesk's formula, with pivots and the order %s",
    async (order, RotationOrder) => {
      const v = {
        'Lcl Translation': [1, 2, 3],
        'Lcl Rotation': [20, 50, -70],
        'Lcl Scaling': [2, 3, 0.5],
        PreRotation: [10, -30, 40],
        PostRotation: [-15, 25, 35],
        RotationOffset: [0.1, 0.2, 0.3],
        RotationPivot: [-1, 0.5, 2],
        ScalingOffset: [0.4, -0.2, 0],
        ScalingPivot: [1, 1, -1],
        GeometricTranslation: [0, 1, 1],
        GeometricRotation: [30, 60, 10],
        GeometricScaling: [1, 2, 1],
      };
      const character = await open((scene) => scene.mesh('a', { values: { ...v, RotationOrder, RotationActive: 1 } }));
      const expected = moved(
        ...[v['Lcl Translation'], v.RotationOffset, v.RotationPivot].map(move),
        ...[turn(v.PreRotation), turn(v['Lcl Rotation'], order), turn(v.PostRotation).invert()],
        ...[move(v.RotationPivot).invert(), move(v.ScalingOffset), move(v.ScalingPivot)],
        ...[scale(v['Lcl Scaling']), move(v.ScalingPivot).invert()],
        ...[move(v.GeometricTranslation), turn(v.GeometricRotation), scale(v.GeometricScaling)],
      );
      expectClose(character.mesh.positions, expected);
      expectClose(restPositions(character), expected);
    },
  );

  it.each([
    [0, (above, own) => [own, above]],
    [1, (above, own) => [above, own]],
    [2, (_, own) => [own]],
  ])('inherits an uneven scale in way %i, at rest and in a clip', async (InheritType, combine) => {
    const character = await open((scene) => {
      const parent = scene.node('parent', { 'Lcl Scaling': [2, 1, 1], GeometricTranslation: [9, 9, 9] });
      scene.mesh('a', { parent, values: { InheritType, 'Lcl Translation': [1, 0, 0], 'Lcl Rotation': [0, 0, 30] } });
      scene.clip(
        'grow',
        [0, 1],
        [
          [
            parent,
            'Lcl Scaling',
            'X',
            [
              [0, 2],
              [1, 4],
            ],
          ],
        ],
      );
    });
    const expected = (x) => moved(move([x, 0, 0]), ...combine(scale([x, 1, 1]), turn([0, 0, 30])));
    expectClose(restPositions(character), expected(2));
    expectClose(posedPositions(character, character.clips[0], 0.5), expected(3));
  });

  it('turns Z up and inches into Y up and metres', async () => {
    const settings = { UpAxis: 2, FrontAxis: 1, FrontAxisSign: -1, UnitScaleFactor: 2.54 };
    const character = await open((scene) => scene.mesh('a', { points: [0, 0, 0, 100, 0, 0, 0, -50, 100] }), settings);
    expectClose(restPositions(character), [0, 0, 0, 2.54, 0, 0, 0, 2.54, 1.27]);
  });

  it('keeps fronts in front under a mirror, and marks what the file hides', async () => {
    const { mesh, materials } = await open((scene) => {
      scene.mesh('a', { parent: scene.node('off', { 'Lcl Scaling': [-1, 1, 1], Visibility: 0 }) });
    });
    expectClose([...mesh.indices, ...mesh.normals.subarray(0, 3)], [0, 2, 1, 0, 0, 1]);
    expect(materials[0].invisible).toBe(true);
  });
});

describe('geometry', () => {
  const square = {
    points: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0],
    polygons: [
      [0, 1, 2],
      [0, 2, 3],
    ],
  };
  const cornersOf = ({ indices }, values, size, part) => [...indices].map((vertex) => values[vertex * size + part]);

  it.each([
    ['ByPolygonVertex', undefined, [0, 1, 2, 3, 4, 5], 6],
    ['ByPolygonVertex', [5, 1, 2, 5, 2, 0], [5, 1, 2, 5, 2, 0], 4],
    ['ByVertice', undefined, [0, 1, 2, 0, 2, 3], 4],
    ['ByVertex', [3, 2, 1, 0], [3, 2, 1, 3, 1, 0], 4],
    ['ByPolygon', undefined, [0, 0, 0, 1, 1, 1], 6],
    ['ByPolygon', [4, 2], [4, 4, 4, 2, 2, 2], 6],
    ['AllSame', [3], [3, 3, 3, 3, 3, 3], 4],
  ])('maps vertex alpha %s with indices %j, sharing what vertices it can', async (mapping, indices, alphas, count) => {
    const colors = [0, 1, 2, 3, 4, 5].flatMap((alpha) => [1, 0.5, 0.5, alpha / 8]);
    const layers = [layer('Color', mapping, colors, { indices })];
    const { mesh, materials } = await open((scene) => scene.mesh('a', { ...square, layers }));
    expect(cornersOf(mesh, mesh.colors, 4, 3)).toEqual(alphas.map((alpha) => alpha / 8));
    expect([mesh.positions.length / 3, materials[0].vertexColors]).toEqual([count, 'tint']);
  });

  it.each([
    [
      [
        [0, 0],
        [1, 0.5],
        [2, 0],
        [1, 2],
      ],
      1.5,
    ],
    [
      [
        [3, 3],
        [2, 3],
        [2, 1],
        [1, 1],
        [1, 3],
        [0, 3],
        [0, 0],
        [3, 0],
      ],
      7,
    ],
  ])('covers concave polygon %# exactly, on either side', async (outline, area) => {
    for (const side of [1, -1]) {
      const points = outline.flatMap(([y, z]) => [0, y * side, z]);
      const { mesh } = await open((scene) => scene.mesh('a', { points, polygons: [[...outline.keys()]] }));
      const [y, z] = [1, 2].map((axis) => cornersOf(mesh, mesh.positions, 3, axis));
      const areas = outline.slice(2).map((_, t) => {
        const [a, b, c] = [t * 3, t * 3 + 1, t * 3 + 2];
        return (side * ((y[b] - y[a]) * (z[c] - z[a]) - (y[c] - y[a]) * (z[b] - z[a]))) / 2;
      });
      expect([Math.min(...areas) > 0, areas.reduce((sum, each) => sum + each)]).toEqual([true, area]);
    }
  });

  it('has an entry for each mesh and material, with second UVs and tangents where any mesh has them', async () => {
    const { mesh, materials } = await open((scene) => {
      const layers = [
        layer('NormalMapUV', 'AllSame', [0.25, 0.25]),
        layer('UV', 'ByVertice', [1, 0, 0, 0, 0, 1, 1, 1]),
        layer('Tangent', 'AllSame', [-2, 0, 0]),
        layer('Material', 'ByPolygon', [1, 0]),
      ];
      const { model } = scene.mesh('Body', { ...square, layers });
      scene.material('Cloth', model);
      const brow = scene.mesh('Brow', { layers: [layer('UV', 'AllSame', [0.5, 0])] });
      scene.connect(scene.material('Face', model), brow.model);
    });
    const entries = materials.map(({ meshName, name, indexCount }) => `${meshName} ${name} ${indexCount}`);
    expect(entries).toEqual(['Body Cloth 3', 'Body Face 3', 'Brow Face 3']);
    expectClose(mesh.positions.subarray(6, 9), [0, 1, 0]);
    expectClose([...mesh.uvs2.subarray(0, 2), ...mesh.uvs2.subarray(-2)], [0.25, 0.75, 0.5, 1]);
    expectClose([...mesh.tangents.subarray(0, 4), ...mesh.tangents.subarray(-4)], [-1, 0, 0, -1, 0, 0, 0, 0]);
  });

  it('keeps the four strongest weights, and leaves a point with none on its own node', async () => {
    const character = await open((scene) => {
      const { geometry } = scene.mesh('a', { values: { 'Lcl Translation': [0, 0, 7] } });
      const bones = [1, 2, 3, 4, 100].map((x) => scene.node(`at ${x}`, { 'Lcl Translation': [x, 0, 0] }));
      scene.skin(
        geometry,
        bones.toReversed().map((bone, i) => [bone, shifted(0, 0, 0), { 0: i === 0 ? 0.1 : 0.2 }]),
      );
    });
    expectClose(restPositions(character), [2.5, 0, 0, 1, 0, 7, 0, 1, 7]);
  });

  it('passes through in-between shapes, and holds stepped keys', async () => {
    const character = await open((scene) => {
      const shapes = [
        [-50, 0, [0, 0, 4]],
        [40, 0, [1, 0, 0]],
        [100, 0, [0, 1, 0]],
      ];
      const channel = scene.channel('Bend', scene.mesh('a').geometry, shapes, { DeformPercent: 20 });
      scene.clip(
        'a',
        [0, 2],
        [
          [
            channel,
            'DeformPercent',
            'DeformPercent',
            [
              [0, 70],
              [1, -25],
              [2, 0],
            ],
            2,
          ],
        ],
      );
    });
    const first = (...moment) => posedPositions(character, ...moment).subarray(0, 3);
    expectClose(first(), [0.5, 0, 0]);
    expectClose(first(character.clips[0], 0.99), [0.5, 0.5, 0]);
    expectClose(first(character.clips[0], 1.5), [0, 0, 2]);
    expect(character.expressions).toEqual([{ name: 'Bend', morphs: [{ morph: 2, weight: 1 }] }]);
  });
});

describe('materials', () => {
  it.each([binaryFbx, asciiFbx])(
    'reads embedded textures, an opacity map and a normal map on Bump (%#)',
    async (write) => {
      const scene = new SceneBuilder();
      const layers = [layer('UV', 'AllSame', [0, 0]), layer('UV', 'AllSame', [0.25, 0.5], { name: 'two', index: 1 })];
      const material = scene.material('a', scene.mesh('a', { layers }).model);
      const values = { UVSet: 'two', Scaling: [2, 1, 1], Translation: [0.25, 0, 0], WrapModeU: 1 };
      scene.texture('color.png', material, 'DiffuseColor', { bytes: png(1, 2, 3, 255), values });
      scene.texture('mask.png', material, 'TransparentColor', { bytes: png(99, 99, 99, 255) });
      scene.texture('bump.png', material, 'Bump', { bytes: png(128, 128, 255, 255) });
      scene.texture('Body_LightMap.png', material, 'SpecularColor', { bytes: png(7, 7, 7, 7) });
      const character = await load('a.fbx', write(scene));
      expect([texel(character, 0), texel(character, 0, 'normal')]).toEqual([
        [1, 2, 3, 99],
        [128, 128, 255, 255],
      ]);
      expect(character.materials[0]).toMatchObject({
        alphaMode: 'auto',
        maps: { base: { wrapU: 'clamp', wrapV: 'repeat' } },
      });
      expect(character.images.map(({ name }) => name)).toContain('Body_LightMap.png');
      expectClose(character.mesh.uvs.subarray(0, 2), [0.75, 0.5]);
    },
  );

  it('reads colour and opacity, takes no grey bump map for normals, and warns of a missing texture', async () => {
    const { materials, warnings } = await open((scene) => {
      const values = { DiffuseColor: [1, 0.5, 0], TransparencyFactor: 1, TransparentColor: [0.25, 0.25, 0.25] };
      const material = scene.material('a', scene.mesh('a').model, values);
      scene.texture('bump.png', material, 'Bump', { bytes: png(90, 90, 90, 255) });
      scene.texture('glow.png', material, 'EmissiveColor');
    });
    expectClose([...materials[0].baseColor, ...materials[0].emissionColor], [1, 0.214, 0, 0.75, 0, 0, 0], 3);
    expect([materials[0].maps, warnings]).toEqual([{}, [expect.stringContaining('"glow.png" is left out')]]);
  });
});

it('reads version 6, with its shapes and takes', async () => {
  const text = `; FBX 6.1.0 project file
    Objects: {
      Model: "Model::a", "Mesh" {
        Properties60: { Property: "Lcl Translation", "Lcl Translation", "A+",0,0,100 }
        Vertices: 0,0,0,100,0,0
          ,0,100,0
        PolygonVertexIndex: 0,1,-3
        Shape: "Up" { Indexes: 2 Vertices: 0,100,0 }
      }
      Material: "Material::Skin", "" { }
    }
    Connections: { Connect: "OO", "Material::Skin", "Model::a" }
    Takes: { Take: "Go" { Model: "Model::a" {
      Channel: "Up" { Key: 0,0,L,92372316000,100,L }
      Channel: "Transform" { Channel: "T" { Channel: "X" { Key: 0,0,U,s,0,0,n,184744632000,100,C,s } } }
    } } }`;
  const character = await load('a.fbx', text);
  expect(character.materials[0].name).toBe('Skin');
  expectClose(posedPositions(character, character.clips[0], 1), [0.15625, 0, 1, 1.15625, 0, 1, 0.15625, 1.5, 1]);
});

const built = (build) => {
  const scene = new SceneBuilder();
  build(scene);
  return binaryFbx(scene);
};
const claiming = (claimed) =>
  built((scene) => {
    scene.mesh('a');
    scene.objects[1].children[1].values[0].claimed = claimed;
  });

it.each([
  [binaryFbx(fullScene()).subarray(0, 900), 'truncated or damaged: a record does not fit within its Objects section'],
  [asciiFbx(fullScene()).subarray(0, 900), 'truncated or damaged: it ends within a record'],
  ['; FBX 7.4.0\nObjects: {\n oops\n}', 'on line 3, a name and a colon are missing'],
  [`; FBX 7.4.0\n${'a: {'.repeat(99)}`, 'nest too deeply'],
  ['; FBX 5.8.0\n', 'FBX 5.8 is too old'],
  [claiming(2 ** 30), 'too short for the size that it declares'],
  [claiming(6), 'a compressed array does not unpack'],
  [built((scene) => scene.mesh('a', { polygons: [[0, 1, 7]] })), 'a polygon uses vertex 7 of 3'],
  [built((scene) => scene.connect(scene.mesh('a').model, scene.node('b', {}, 2n ** 60n))), 'bone cycle'],
  [built((scene) => scene.material('a')), 'it holds no triangles'],
  [
    built((scene) => scene.clip('a', [0, 1], [[scene.node('a'), 'Lcl Rotation', 'X', [[0, 1]]]])),
    'it is an FBX motion or skeleton, with no model: export it again with the mesh',
  ],
  [
    built((scene) => {
      const { geometry } = scene.mesh('a', { polygons: Array(20_000).fill([0, 1]).with(0, [0, 1, 2]) });
      for (let copy = 0; copy < 40; copy++) scene.connect(geometry, scene.node('copy'));
    }),
    'triangles are over the limit',
  ],
])('refuses bad FBX %#', async (bytes, cause) => {
  const { message } = await load('bad.fbx', bytes).catch((error) => error);
  expect(message).toMatch(/^bad\.fbx: [^\n]+$/);
  expect(message).toContain(cause);
});
