import { describe, expect, it } from 'vitest';
import { addClip, glb, vroid } from './gltfFiles.ts';
import { brokenPromises, expectClose, load, png, restPositions, texel } from './helpers.ts';

const open = (change) => load('a.glb', glb(change));

describe.each([0, 1])('a VRoid-like VRM %i', async (version) => {
  const character = await load('a.vrm', vroid(version));
  const { mesh, materials, morphs, expressions } = character;

  it('faces +Z at rest, with only the vertices that each primitive uses', () => {
    expect([brokenPromises(character), character.warnings]).toEqual([[], []]);
    expectClose(mesh.positions, [0, 1, 0.1, 0.1, 1, 0.1, 0, 1.1, 0.1, 0.1, 1, 0.1, 0, 1.1, 0.1, 0.1, 1.1, 0.1]);
    expectClose(mesh.normals.subarray(0, 3), [0, 0, 1]);
    expect([...mesh.indices]).toEqual([0, 1, 2, 4, 3, 5]);
    expectClose(restPositions(character), mesh.positions);
    expect(character.skeleton.humanoid).toEqual({ hips: 1, head: 2 });
  });

  it('reads MToon', () => {
    expect(materials).toMatchObject([
      { alphaMode: 'mask', alphaCutoff: 0.25, doubleSided: true, vertexColors: 'none', emissionColor: [0.5, 0.5, 0.5] },
      { alphaMode: 'blend', renderOrder: -2, depthWrite: false, outlineScale: 0, otherNames: ['Face', 'Face.baked'] },
    ]);
    expectClose([...materials[0].shadeColor, materials[0].outlineScale], [1, 0.21404, 0.21404, 0.8]);
    const slots = ['base', 'shade', 'matcap', 'emission', 'outlineWidth'];
    expect(slots.map((slot) => texel(character, 0, slot)[0])).toEqual([1, 2, 3, 4, 5]);
    expect(character.images).toHaveLength(5);
  });

  it('turns expressions into morphs', () => {
    expect(expressions[0]).toEqual({
      name: 'blink',
      family: 'blink',
      binary: true,
      morphs: [{ morph: 0, weight: 0.5 }],
    });
    expect(morphs[0].name).toBe('Fcl_EYE_Close');
    expectClose([...morphs[0].positions.vertices, ...morphs[0].positions.offsets], [5, 0, 0, 0.25]);
    const [color, uv] = expressions[1].morphs.map(({ morph }) => morphs[morph]);
    expectClose(color.materials[0].add, [0, -1, -1, 0]);
    expectClose(
      uv.uvs.offsets.map((offset, i) => offset + mesh.uvs[i]),
      [0.25, 0.5, 0.75, 0.5, 0.25, 1],
    );
    expect(expressions[1].overrides).toEqual(version === 1 ? { blink: 'block' } : undefined);
  });

  it('shows its author and terms', () => {
    const licence = version === 0 ? /^CC BY\nCommercial use: disallow/ : /licenses\/1\.0.*Redistribution: disallow/s;
    expect(character.credits).toEqual({
      title: 'Sample',
      author: 'An Author',
      licence: expect.stringMatching(licence),
    });
  });
});

it("moves a VRM 0.x outline mask from red to green, and leaves the image's other uses alone", async () => {
  const bytes = vroid(0, ({ json, texture }) => {
    const index = texture(png(200, 0, 0, 255));
    json.extensions.VRM.materialProperties[0].textureProperties = { _MainTex: index, _OutlineWidthTexture: index };
  });
  const character = await load('a.vrm', bytes);
  expect([texel(character, 0, 'outlineWidth')[1], texel(character, 0)[1]]).toEqual([200, 0]);
});

describe('glTF', () => {
  it('reads a .gltf with a byte-order mark, and says when it is not UTF-8', async () => {
    const text = JSON.stringify({
      asset: { version: '2.0' },
      accessors: [{ componentType: 5126, type: 'VEC3', count: 3 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      nodes: [{ name: 'Tête', mesh: 0 }],
    });
    expect(await load('a.gltf', `\ufeff${text}`)).toMatchObject({
      skeleton: { bones: [{ name: 'Tête' }] },
      warnings: [],
    });
    expect((await load('a.gltf', Buffer.from(text, 'latin1'))).warnings).toEqual([expect.stringContaining('UTF-8')]);
    await expect(load('a.gltf', Buffer.from(`\ufeff${text}`, 'utf16le'))).rejects.toThrow('a.gltf: it is UTF-16 text');
  });

  it('folds a mirroring transform into the vertices, and flips the winding', async () => {
    const character = await open(({ json }) => {
      json.nodes = [{ matrix: [0, 2, 0, 0, 1, 0, 0, 0, 0, 0, 3, 0, 5, 0, 0, 1], children: [1] }, { mesh: 0 }];
    });
    expectClose(character.mesh.positions, [5, 0, 0, 5, 2, 0, 6, 0, 0]);
    expect([...character.mesh.indices]).toEqual([0, 2, 1]);
    expectClose(restPositions(character), character.mesh.positions);
  });

  it('keeps a part with a scale of zero hidden', async () => {
    const character = await open(({ json }) => Object.assign(json.nodes[0], { scale: [0, 0, 0] }));
    expect(brokenPromises(character)).toEqual([]);
    expectClose(restPositions(character), Array(9).fill(0));
  });

  it('stands a skin upright by the joints that move it, and ignores its own node', async () => {
    const bytes = vroid(1, ({ json }) => {
      json.nodes[0].translation = [9, 9, 9];
      json.nodes[1].scale = [2, 2, 2];
      json.nodes[2].translation = [1, 1, 0];
    });
    const character = await load('a.vrm', bytes);
    expectClose(character.mesh.positions.subarray(0, 3), [2, 2, 0.2]);
    expectClose(character.morphs[0].positions.offsets, [0, 0, 0.5]);
    expectClose(restPositions(character), character.mesh.positions);
  });

  it('keeps skins and what they carry together as they were bound, whatever pose the nodes hold', async () => {
    const bytes = vroid(1, ({ json, floats, shorts }) => {
      const [face, body] = json.meshes[0].primitives;
      const attributes = { ...body.attributes, JOINTS_0: shorts('VEC4', Array(4).fill([0, 1, 0, 0]).flat()) };
      attributes.WEIGHTS_0 = floats('VEC4', Array(4).fill([0.5, 0.5, 0, 0]).flat());
      json.meshes = [{ primitives: [face] }, { primitives: [{ ...face, attributes }] }];
      json.skins.push(json.skins[0]);
      json.nodes.push({ mesh: 1, skin: 1 }, { mesh: 0, translation: [0, -1, 0] });
      Object.assign(json.nodes[1], { rotation: [0.1, 0, 0.1, 1] });
      Object.assign(json.nodes[2], { rotation: [0, 0, 0.5, 1], children: [4] });
    });
    const character = await load('a.vrm', bytes);
    expectClose(character.mesh.positions, Array(3).fill([0, 1, 0.1, 0.1, 1, 0.1, 0, 1.1, 0.1]).flat());
    expect(restPositions(character)[0]).toBeLessThan(-0.1);
  });

  it('keeps the four strongest of eight influences', async () => {
    const { mesh } = await open(({ json, primitive, floats, shorts }) => {
      json.nodes = [{ mesh: 0, skin: 0 }, ...Array(8).fill({})];
      json.skins = [{ joints: [1, 2, 3, 4, 5, 6, 7, 8] }];
      const thrice = (values) => [...values, ...values, ...values];
      primitive.attributes.JOINTS_0 = shorts('VEC4', thrice([0, 1, 2, 3]));
      primitive.attributes.JOINTS_1 = shorts('VEC4', thrice([4, 5, 6, 7]));
      primitive.attributes.WEIGHTS_0 = floats('VEC4', thrice([0.2, 0.05, 0.2, 0.05]));
      primitive.attributes.WEIGHTS_1 = floats('VEC4', thrice([0.05, 0.2, 0.2, 0.05]));
    });
    expect([...mesh.joints.subarray(0, 4)].sort()).toEqual([0, 2, 5, 6]);
    expectClose(mesh.weights.subarray(0, 4), [0.25, 0.25, 0.25, 0.25]);
  });

  it('makes up normals and UVs', async () => {
    const { mesh } = await open(({ primitive }) => Object.assign(primitive, { attributes: { POSITION: 0 } }));
    expectClose([...mesh.normals.subarray(0, 3), ...mesh.uvs], [0, 0, 1, 0, 0, 0, 0, 0, 0]);
  });

  it('gathers primitives by material, in file order', async () => {
    const { materials } = await open(({ json, primitive }) => {
      json.materials = [{ name: 'a' }, { name: 'unused' }, { name: 'b' }];
      json.meshes[0].primitives = [2, undefined, 0, 2].map((material) => ({ ...primitive, material }));
    });
    const ranges = materials.map(({ name, indexStart, indexCount }) => `${name} ${indexStart} ${indexCount}`);
    expect(ranges).toEqual(['a 0 3', 'unused 3 0', 'b 3 6', 'Default 9 3']);
  });

  it('bakes a texture transform and its UV set into the mesh', async () => {
    const { mesh, materials } = await open(({ json, primitive, floats, texture }) => {
      Object.assign(primitive, { material: 0 }).attributes.TEXCOORD_1 = floats('VEC2', [0, 0, 2, 0, 0, 2]);
      const KHR_texture_transform = { texCoord: 1, offset: [0.5, 0.25], rotation: Math.PI / 2, scale: [2, 3] };
      const baseColorTexture = { index: texture(png(1, 2, 3, 4)), extensions: { KHR_texture_transform } };
      json.materials = [{ pbrMetallicRoughness: { baseColorTexture } }];
      json.samplers = [{ magFilter: 9728, wrapS: 33071, wrapT: 33648 }];
      json.textures[0].sampler = 0;
    });
    expectClose(mesh.uvs, [0.5, 0.25, 0.5, -3.75, 6.5, 0.25]);
    expect(materials[0].maps.base).toEqual({ image: 0, wrapU: 'clamp', wrapV: 'mirror', nearest: true });
  });

  it('does not glow all over when the emission map is missing', async () => {
    const { materials, warnings } = await open(({ json, primitive, texture }) => {
      primitive.material = 0;
      json.materials = [{ emissiveFactor: [1, 1, 1], emissiveTexture: { index: texture('glow%20map.png') } }];
    });
    expect([materials[0].emissionColor, warnings]).toEqual([[0, 0, 0], [expect.stringContaining('"glow map.png"')]]);
  });

  it('reads clips', async () => {
    const { clips } = await load('a.vrm', vroid(1, addClip));
    expect(clips).toMatchObject([{ name: 'Wink', duration: 2 }]);
    const summary = clips[0].tracks.map(({ property, target, interpolation, values }) => [
      property,
      target,
      interpolation,
      ...values,
    ]);
    expect(summary).toEqual([
      ['weight', 0, 'cubic', 0, 0, 1, 2, 1, 0],
      ['translation', 2, 'step', 0, 1, 0, 0, 2, 0],
    ]);
  });

  const withExtras = (celkit) =>
    open(({ json, primitive, floats, texture }) => {
      Object.assign(primitive, { material: 0 }).attributes._OUTLINE_SCALE = floats('SCALAR', [0, 0.5, 1]);
      json.materials = [{ extras: { celkit: { maps: { light: texture(png(7, 7, 7, 0)), other: 9 }, ...celkit } } }];
      json.asset.extras = { celkit: { version: celkit.version, look: { version: 1 }, humanoid: { head: 0 } } };
      json.asset.copyright = 'CC0';
    });

  it('reads our own extras', async () => {
    const stated = {
      role: 'hair',
      vertexColors: 'data',
      mapLayout: 'genshin',
      outlineScale: 0,
      matcapMode: 'multiply',
    };
    const colors = { shadeColor: [0.1, 0.2, 0.3], matcapColor: [0.5, 0.5, 0.5] };
    const character = await withExtras({ version: 1, ...stated, ...colors });
    expect(character).toMatchObject({
      look: { version: 1 },
      credits: { licence: 'CC0' },
      materials: [{ ...stated, ...colors }],
    });
    expect([texel(character, 0, 'light'), [...character.mesh.outlineScales]]).toEqual([
      [7, 7, 7, 0],
      [0, 0.5, 1],
    ]);
    expect(character.skeleton.humanoid).toEqual({ head: 0 });
  });

  it('passes over extras that are invalid or from a later release', async () => {
    const [invalid] = (await withExtras({ version: 1, role: 'tail', outlineScale: 'wide', shadeColor: 3 })).materials;
    expect([invalid.role, invalid.outlineScale, invalid.shadeColor]).toEqual([undefined, undefined, undefined]);
    const later = await withExtras({ version: 2, role: 'hair' });
    expect([later.materials[0].role, later.look, later.warnings]).toEqual([
      undefined,
      undefined,
      [expect.stringContaining('later release')],
    ]);
  });

  it.each([
    [
      ({ json }) => Object.assign(json, { extensionsRequired: ['EXT_mesh_gpu_instancing'] }),
      'requires the extension "EXT_mesh_gpu_instancing"',
    ],
    [({ json }) => Object.assign(json, { nodes: [{ mesh: 0, children: [1] }, { children: [0] }] }), 'cycle'],
    [({ primitive, shorts }) => Object.assign(primitive, { indices: shorts('SCALAR', [0, 1, 3]) }), 'vertex 3'],
    [({ primitive }) => Object.assign(primitive, { mode: 1 }), 'no triangles'],
    [({ json }) => Object.assign(json.accessors[0], { count: 30_000_000 }), 'triangles are over the limit'],
    [
      ({ json, primitive, shorts }) => {
        primitive.indices = shorts('SCALAR', Array(30_000).fill(0));
        json.nodes = Array(1000).fill({ mesh: 0 });
      },
      'triangles are over the limit of 5[\\d,]+ for so small a file',
    ],
  ])('refuses bad file %#', async (change, cause) => {
    await expect(open(change)).rejects.toThrow(new RegExp(`^a\\.glb: .*${cause}`));
  });
});
