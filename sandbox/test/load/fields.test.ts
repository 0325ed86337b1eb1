import { describe, expect, it } from 'vitest';
import { createPoser } from '../../src/pose/index.ts';
import { glb, vroid } from './gltfFiles.ts';
import { brokenPromises, expectClose, file, load, png, posedPositions, texel } from './helpers.ts';
import { ktx2 } from './imageFiles.ts';
import { corners, pmx } from './mmdFiles.ts';

function poseWith(character, weight) {
  const poser = createPoser({ character });
  poser.update(undefined, 0, new Float32Array(character.expressions.length).fill(weight));
  return poser.pose;
}

describe('glTF', () => {
  const withMaterial = (describeIt) =>
    load(
      'a.glb',
      glb((tools) => {
        tools.primitive.material = 0;
        tools.json.materials = [describeIt(tools, (value) => tools.texture(png(value, value, value, 255)))];
      }),
    );

  it('has an entry for each mesh and material, and binds reach all of them', async () => {
    const character = await load(
      'a.vrm',
      vroid(1, ({ json }) => {
        json.nodes.push({ name: 'Brow', mesh: 0, extensions: { KHR_node_visibility: { visible: false } } });
      }),
    );
    const entries = character.materials.map(({ meshName, indexStart, invisible }) => [meshName, indexStart, invisible]);
    expect(entries).toEqual([
      ['Face', 0, undefined],
      ['Brow', 3, true],
      ['Face', 6, undefined],
      ['Brow', 9, true],
    ]);
    expectClose(
      poseWith(character, 1).baseColors.filter((_, at) => at % 4 === 1),
      [0, 0, 1, 1],
    );
    expect([texel(character, 1), brokenPromises(character)]).toEqual([texel(character, 0), []]);
  });

  it('joins the meshes of a material where there are very many', async () => {
    const { materials } = await load(
      'a.glb',
      glb(({ json }) => Object.assign(json, { nodes: Array(300).fill({ mesh: 0 }) })),
    );
    expect(materials).toMatchObject([{ indexCount: 900 }]);
  });

  it('turns tangents with their mesh, and over under a mirror', async () => {
    const { mesh } = await load(
      'a.glb',
      glb(({ json, primitive, floats }) => {
        primitive.attributes.TANGENT = floats('VEC4', [1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1]);
        json.nodes[0].scale = [-3, 1, 1];
      }),
    );
    expectClose(mesh.tangents.subarray(0, 4), [-1, 0, 0, -1]);
  });

  it('gives a map on other UVs the second set, and warns of a third', async () => {
    const { mesh, materials, warnings } = await withMaterial(({ primitive, floats }, grey) => {
      primitive.attributes.TEXCOORD_1 = floats('VEC2', [5, 6, 5, 6, 5, 6]);
      const extensions = { KHR_texture_transform: { scale: [2, 2] } };
      return {
        pbrMetallicRoughness: { baseColorTexture: { index: grey(1) } },
        emissiveFactor: [1, 1, 1],
        emissiveTexture: { index: grey(2), texCoord: 1, extensions },
        normalTexture: { index: grey(3), scale: 0.5 },
        occlusionTexture: { index: grey(4), texCoord: 1 },
      };
    });
    expect([...mesh.uvs.subarray(2, 4), ...mesh.uvs2.subarray(2, 4)]).toEqual([1, 0, 10, 12]);
    const sets = Object.entries(materials[0].maps).map(([slot, { secondUvs }]) => [slot, secondUvs]);
    expect(sets).toEqual([
      ['base', undefined],
      ['emission', true],
      ['normal', undefined],
    ]);
    expect([materials[0].normalScale, warnings]).toEqual([0.5, [expect.stringMatching(/occlusion map.*third set/)]]);
  });

  it('reads occlusion and glass, and drops a normal map of scale 0', async () => {
    const character = await withMaterial((_, grey) => ({
      normalTexture: { index: grey(3), scale: 0 },
      occlusionTexture: { index: grey(4), strength: 0.25 },
      extensions: { KHR_materials_transmission: { transmissionFactor: 1 } },
    }));
    const [{ maps, occlusionStrength, alphaMode, baseColor }] = character.materials;
    expect([Object.keys(maps), occlusionStrength, alphaMode]).toEqual([['occlusion'], 0.25, 'blend']);
    expect(baseColor[3]).toBeCloseTo(0.2);
  });

  it('takes the image of KHR_texture_basisu where there is no other', async () => {
    const character = await withMaterial(({ json, texture }) => {
      texture(ktx2({ colors: [[9, 9, 9, 255]] }));
      json.extensionsRequired = ['KHR_texture_basisu'];
      json.textures = [{ extensions: { KHR_texture_basisu: { source: 0 } } }];
      return { pbrMetallicRoughness: { baseColorTexture: { index: 0 } } };
    });
    expect([texel(character, 0)[0], character.warnings]).toEqual([9, []]);
  });
});

describe('MToon', () => {
  const mask = png(10, 20, 30, 255);

  it('1.0 gives its shift, rim, line and UV animation', async () => {
    const character = await load(
      'a.vrm',
      vroid(1, ({ json, texture }) => {
        const index = texture(mask);
        Object.assign(json.materials[0].extensions.VRMC_materials_mtoon, {
          shadingShiftFactor: -0.25,
          shadingShiftTexture: { index, scale: 2 },
          parametricRimColorFactor: [1, 0.5, 0],
          parametricRimLiftFactor: 0.1,
          rimMultiplyTexture: { index },
          outlineColorFactor: [0.2, 0, 0],
          uvAnimationScrollYSpeedFactor: 3,
          uvAnimationMaskTexture: { index },
        });
      }),
    );
    expect(character.materials[0]).toMatchObject({
      shadingShift: { amount: -0.25, mapScale: 2 },
      rim: { color: [1, 0.5, 0], power: 5, lift: 0.1, lightingMix: 1 },
      outlineColor: { color: [0.2, 0, 0], lightingMix: 1 },
      uvAnimation: { scroll: [0, 3], rotation: 0 },
    });
    const slots = ['shadingShift', 'rimMask', 'matcapMask', 'uvAnimationMask'];
    expect([slots.map((slot) => texel(character, 0, slot)[0]), character.materials[1].rim]).toEqual([
      [10, 10, 10, 30],
      undefined,
    ]);
    const poser = createPoser({ character });
    const { revision } = poser.pose;
    poser.update(undefined, 0, undefined, 7);
    expect(poser.pose).toMatchObject({ time: 7, revision: revision + 1 });
  });

  it('0.x gives the same in its own units', async () => {
    const character = await load(
      'a.vrm',
      vroid(0, ({ json, texture }) => {
        const [{ floatProperties, vectorProperties, textureProperties }] = json.extensions.VRM.materialProperties;
        Object.assign(floatProperties, { _ShadeShift: -0.5, _ShadeToony: 0.6, _BumpScale: 2, _ReceiveShadowRate: 0 });
        Object.assign(floatProperties, { _UvAnimScrollX: 1, _UvAnimScrollY: 2, _UvAnimRotation: 0.5 });
        Object.assign(vectorProperties, { _RimColor: [1, 0, 0, 1], _OutlineColor: [0.5, 0.5, 0.5, 1] });
        Object.assign(textureProperties, { _RimTexture: texture(mask), _UvAnimMaskTexture: texture(mask) });
      }),
    );
    const [material] = character.materials;
    // Its shadow blends from N·L = -0.5 to mix(1, -0.5, 0.6) = 0.1, so the edge is at -0.2.
    expectClose([material.shadingShift.amount, material.outlineColor.color[0]], [0.2, 0.21404]);
    expect(material).toMatchObject({
      rim: { color: [1, 0, 0], power: 1, lift: 0, lightingMix: 0 },
      outlineColor: { lightingMix: 0 },
      uvAnimation: { scroll: [1, -2], rotation: Math.PI },
      normalScale: 2,
      receivesNoShadow: true,
    });
    const slots = ['rimMask', 'matcapMask', 'uvAnimationMask'];
    expect(slots.map((slot) => texel(character, 0, slot)?.[0])).toEqual([10, undefined, 10]);
  });

  it.each([
    ['VRM/UnlitTransparent', 3002, { renderOrder: 2, depthWrite: false }],
    ['VRM/UnlitTransparentZWrite', 2501, { renderOrder: -499, depthWrite: true }],
    ['VRM_USE_GLTFSHADER', 2990, { renderOrder: -10, depthWrite: false }],
  ])('queues %s among its materials', async (shader, renderQueue, expected) => {
    const { materials } = await load(
      'a.vrm',
      vroid(0, ({ json }) => {
        json.materials[0].alphaMode = 'BLEND';
        json.extensions.VRM.materialProperties[0] = { shader, renderQueue };
      }),
    );
    expect(materials[0]).toMatchObject(expected);
  });

  it.each([0, 1])('binds every colour in VRM %i, and keeps the map of a glow that starts black', async (version) => {
    const colors = ['Emission', 'Shade', 'Rim', 'Outline'];
    const character = await load(
      'a.vrm',
      vroid(version, ({ json: { materials, extensions } }) => {
        const targetValue = [0, 1, 0, 1];
        if (version === 1) {
          materials[0].emissiveFactor = [0, 0, 0];
          const binds = colors.map((color) => ({ material: 0, type: `${color.toLowerCase()}Color`, targetValue }));
          extensions.VRMC_vrm.expressions.custom.Flush.materialColorBinds = binds;
        } else {
          extensions.VRM.materialProperties[0].vectorProperties._EmissionColor = [0, 0, 0, 1];
          const binds = colors.map((color) => ({
            materialName: materials[0].name,
            propertyName: `_${color}Color`,
            targetValue,
          }));
          extensions.VRM.blendShapeMaster.blendShapeGroups[1].materialValues = binds;
        }
      }),
    );
    const pose = poseWith(character, 0.5);
    for (const color of ['emission', 'rim', 'outline']) expectClose(pose.colors[color].subarray(0, 4), [0, 0.5, 0, 1]);
    expectClose(pose.colors.shade.subarray(0, 3), [0.5, 0.60702, 0.10702]);
    expect([pose.baseColors[0], texel(character, 0, 'emission')[0]]).toEqual([1, 4]);
  });
});

describe('MMD', () => {
  const files = [file('a.png', png(1, 1, 1, 255)), file('s.png', png(2, 2, 2, 255))];
  const textures = ['a.png', 's.png'];

  it('gives its edge colour, shadow flags, order and displayed sphere, and morphs them', async () => {
    const materials = [
      { flags: 0x1c, edgeColor: [0.5, 0, 1, 1], sphere: 1, sphereMode: 2 },
      { count: 0, flags: 0 },
    ];
    const factors = [[1, 1, 1, 0.3], Array(7).fill(1), [0, 1, 1, 1, 2], [1, 1, 1, 1], [1, 0.5, 1, 0.5], [1, 1, 1, 1]];
    const morphs = [{ name: 'm', type: 8, items: [[0, 0, ...factors.flat()]] }];
    const character = await load('a.pmx', pmx({ materials, textures, morphs }), files);
    const [first, second] = character.materials;
    expect(first).toMatchObject({
      keepsOrder: true,
      matcapDisplayed: true,
      fades: true,
      outlineColor: { lightingMix: 0 },
    });
    expectClose(first.outlineColor.color, [0.21404, 0, 1]);
    const flags = [first, second].map(({ castsNoShadow, receivesNoShadow }) => [castsNoShadow, receivesNoShadow]);
    expect([flags, second.fades]).toEqual([
      [
        [undefined, undefined],
        [true, true],
      ],
      undefined,
    ]);
    const { baseColors, colors } = poseWith(character, 1);
    expectClose(
      [baseColors[3], ...colors.outline.subarray(0, 4), ...colors.matcap.subarray(0, 3)],
      [0.3, 0, 0, 1, 2, 0.5, 0.25, 0.5],
    );
  });

  it('lays a sub-texture over the texture by the first extra UV', async () => {
    const vertices = corners.map((position) => ({ position, extra: [0.25, 0.75, 9, 9] }));
    const materials = [{ texture: 0, sphere: 1, sphereMode: 3 }];
    const character = await load('a.pmx', pmx({ extraUvs: 1, vertices, materials, textures }), files);
    expect([texel(character, 0, 'detail')[0], character.materials[0].maps.detail.secondUvs]).toEqual([2, true]);
    expect([...character.mesh.uvs2]).toEqual([0.25, 0.75, 0.25, 0.75, 0.25, 0.75]);
  });

  it('keeps the girth of a twisted arm with SDEF, on top of a morph', async () => {
    const sdef = [0, 5, 0, 0, 4, 0, 0, 6, 0];
    const blended = { position: [1, 5, 0], joints: [0, 1], weights: [0.5] };
    const character = await load(
      'a.pmx',
      pmx({
        vertices: [{ ...blended, type: 3, sdef }, { ...blended, type: 1 }, { position: [0, 0, 0] }],
        bones: [{ position: [0, 2, 0] }, { position: [0, 5, 0], parent: 0 }],
        morphs: [
          { name: 'twist', type: 2, items: [[1, 0, 0, 0, 0, -Math.SQRT1_2, 0, Math.SQRT1_2]] },
          { name: 'swell', type: 1, items: [[0, 1, 0, 0]] },
        ],
      }),
    );
    const posed = (...weights) => posedPositions(character, undefined, 0, Float32Array.from(weights)).subarray(0, 6);
    expectClose(posed(1, 0), [Math.SQRT1_2, 5, -Math.SQRT1_2, 0.5, 5, -0.5]);
    expectClose(posed(1, 1), [Math.SQRT2, 5, -Math.SQRT2, 0.5, 5, -0.5]);
    const poser = createPoser({ character });
    for (const weight of [1, 0.5, 0]) poser.update(undefined, 0, Float32Array.of(weight, weight));
    expect(poser.pose.positions).toEqual(character.mesh.positions);
  });

  it.each([
    ['Model :Miku\nAuthor :Name', 'Name'],
    ['Model Name : Miku\r\nCreated date : 2020\r\nAuthor Name : Some One', 'Some One'],
    ['See my model at https://example.com\nModel by :Name', 'Name'],
    ['モデル名：初音\n制作日：2020\n作者　：名前', '名前'],
    ['A pair of glasses\nby　名前', '名前'],
    ['模型提供：某某', '某某'],
    ['Author :\nLicense :CC0', undefined],
  ])('finds the author in %j', async (comment, author) => {
    expect((await load('a.pmx', pmx({ comment }))).credits.author).toBe(author);
  });
});
