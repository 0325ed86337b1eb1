import { describe, expect, it } from 'vitest';
import { expandInput, listModels, loadCharacter, loadMotion } from '../../src/load/index.ts';
import { limits } from '../../src/load/limits.ts';
import { binaryFbx, fullScene } from './fbxFiles.ts';
import { addClip, glb, vroid } from './gltfFiles.ts';
import { brokenPromises, file, load, png, zip } from './helpers.ts';
import { corners, pmd, pmx } from './mmdFiles.ts';

async function expectForgiven(name, bytes, whole, warning) {
  const character = await load(name, bytes);
  expect([character.mesh.positions, character.mesh.indices]).toEqual([whole.mesh.positions, whole.mesh.indices]);
  expect([brokenPromises(character), character.warnings]).toEqual([
    [],
    expect.arrayContaining([expect.stringMatching(warning)]),
  ]);
  return character;
}

/** Edits a GLB's JSON without changing its length. */
const retyped = (bytes, pattern, replacement) =>
  Buffer.from(Buffer.from(bytes).toString('latin1').replace(pattern, replacement), 'latin1');

describe('damage that leaves the mesh whole', async () => {
  const [vrm, triangle, model] = await Promise.all([
    load('a.vrm', vroid(1)),
    load('a.glb', glb()),
    load('a.pmx', pmx()),
  ]);

  it.each(['10', '99'])('passes over a buffer that states %s bytes for its 96', (length) =>
    expectForgiven(
      'a.glb',
      retyped(glb(), /("buffers":\[\{"byteLength":)96/, `$1${length}`),
      triangle,
      /^Buffer 0 has 96 bytes/,
    ),
  );

  it('opens a GLB that is cut short within an image, but not within its mesh', async () => {
    const bytes = glb(({ json, primitive, texture }) => {
      primitive.material = 0;
      json.materials = [{ pbrMetallicRoughness: { baseColorTexture: { index: texture(png(1, 2, 3, 4)) } } }];
    });
    await expectForgiven('a.glb', bytes.subarray(0, -20), triangle, /^Texture "Image 1" is left out/);
    await expect(load('a.glb', glb().subarray(0, -20))).rejects.toThrow('cut short');
  });

  it.each([
    [(json) => Object.assign(json.textures[0], { source: 99 }), /base map of .* image 99 does not exist/],
    [(json) => Object.assign(json.textures[0], { sampler: 9 }), /sampler 9 does not exist/],
    [(json) => Object.assign(json.materials[0], { emissiveTexture: { index: 99 } }), /texture 99 does not exist/],
    [(json) => Object.assign(json.meshes[0].primitives[1], { material: 9 }), /material 9 of 2/],
    [(json) => Object.assign(json.meshes[0].primitives[0].targets[0], { POSITION: 99 }), /morph's POSITION/],
    [(json) => Object.assign(json.meshes[0].primitives[0].attributes, { NORMAL: 2 }), /mesh's NORMAL/],
    [(json) => Object.assign(json.animations[0].channels[1].target, { node: 9 }), /track of animation "Wink"/],
    [(json) => Object.assign(json.extensions.VRMC_vrm.humanoid.humanBones.head, { node: 9 }), /Humanoid bone "head"/],
    [(json) => json.skins[0].joints.pop(), /skin weight/],
    [(json) => Object.assign(json, { extensionsRequired: ['KHR_materials_sheen'] }), /"KHR_materials_sheen"/],
  ])('passes over fault %# of a VRM', (damage, warning) => {
    const bytes = vroid(1, (tools) => {
      addClip(tools);
      damage(tools.json);
    });
    return expectForgiven('a.vrm', bytes, vrm, warning);
  });

  const morph = (type, item) => pmx({ morphs: [{ name: 'm', type, items: [item] }] });
  it.each([
    [morph(3, [3, 0, 0, 0, 0]), /morph "m".*vertex/],
    [morph(0, [9, 1]), /morph "m".*morph/],
    [morph(2, [9, 0, 0, 0, 0, 0, 0, 1]), /morph "m".*bone/],
    [morph(8, [9, 0, ...Array(28).fill(1)]), /morph "m".*material/],
    [morph(99, [0]), /end of the file.*unknown type/],
    [pmx({ materials: [{ count: 6 }] }), /material "材質".*triangles/],
    [pmx({ materials: [{ texture: 4 }] }), /texture 4 of 0/],
    [pmx({ vertices: corners.map((position) => ({ position, joints: [9] })) }), /skin weight/],
    [pmx({ bones: [{ parent: 9 }] }), /parent of bone/],
    [pmx({ bones: [{ inherit: [9, 1] }] }), /inherited motion/],
    [pmx({ bones: [{ ik: { effector: 0, iterations: 1, links: [{ bone: 9 }] } }] }), /IK of bone/],
    [pmx().subarray(0, -10), /end of the file.*truncated/],
  ])('passes over fault %# of a PMX', (bytes, warning) => expectForgiven('a.pmx', bytes, model, warning));

  it("keeps the rest of a morph that has a stray vertex, and a PMD's morphs when its end is lost", async () => {
    const bytes = pmx({
      morphs: [
        {
          name: 'm',
          type: 1,
          items: [
            [7, 9, 9, 9],
            [1, 1, 2, 3],
          ],
        },
      ],
    });
    const [{ positions }] = (await expectForgiven('a.pmx', bytes, model, /morph "m"/)).morphs;
    expect([...positions.vertices, ...positions.offsets]).toEqual([1, 1, 2, -3]);
    const old = await expectForgiven('a.pmd', pmd().subarray(0, -2), await load('a.pmd', pmd()), /end of the file/);
    expect(old.morphs).toHaveLength(1);
  });

  it('says so once where a fault repeats', async () => {
    const morphs = Array.from({ length: 100 }, (_, index) => ({ name: `m${index}`, type: 1, items: [[7, 0, 0, 0]] }));
    const { warnings } = await load('a.pmx', pmx({ morphs }));
    expect([warnings.length, warnings.at(-1)]).toEqual([41, 'Further damage is passed over']);
  });
});

describe('motions of other kinds', () => {
  const vrma = glb(({ json }) =>
    Object.assign(json, { meshes: undefined, animations: [{}], extensions: { VRMC_vrm_animation: {} } }),
  );
  const bvh = 'HIERARCHY\nROOT Hips\n{';

  it.each([
    ['vrma', vrma, /VRM animation \(VRMA\).*Blender/],
    ['bvh', bvh, /BVH motion.*Blender/],
  ])('names a %s as a model, as a motion and under a wrong name', async (extension, bytes, message) => {
    const given = file(`run.${extension}`, bytes);
    expect(() => listModels([given])).toThrow(message);
    await expect(load('run.vrm', bytes)).rejects.toThrow(message);
    await expect(loadMotion(given, await load('a.pmx', pmx()))).rejects.toThrow(message);
  });

  it('names an FBX that is given as a motion', async () => {
    const given = file('run.fbx', binaryFbx(fullScene()));
    await expect(loadMotion(given, await load('a.pmx', pmx()))).rejects.toThrow(
      /^run\.fbx: it is an FBX file.*Blender/,
    );
  });
});

describe('limits are totals', () => {
  it('shares the work of a pose among IK chains, and leaves a leg alone', async () => {
    const chain = Array.from({ length: 100 }, (_, index) => ({ parent: index - 1 }));
    const links = chain.slice(1).map((_, bone) => ({ bone }));
    const leg = { ik: { effector: 2, iterations: 40, links: links.slice(0, 2) } };
    const bones = [...chain, leg, ...Array(4).fill({ ik: { effector: 99, iterations: 256, links } })];
    const { skeleton, warnings } = await load('a.pmx', pmx({ bones }));
    const [own, ...long] = skeleton.bones.slice(100).map(({ ik }) => ik.iterations);
    expect([own, warnings]).toEqual([40, [expect.stringContaining('IK is solved roughly')]]);
    expect(long.reduce((sum, iterations) => sum + iterations * 99 * 100, 0)).toBeLessThan(limits.ikWork);
  });

  it("counts all group morphs' members together", async () => {
    const morphs = Array(13).fill({ name: 'm', type: 0, items: Array(16_000).fill([0, 1]) });
    await expect(load('a.pmx', pmx({ morphs }))).rejects.toThrow(
      '208,000 members of group and bone morphs are over the limit',
    );
  });

  it('counts the tracks that one channel of weights becomes', async () => {
    const bytes = glb(({ json, primitive, floats }) => {
      primitive.targets = Array(2000).fill({});
      const samplers = [{ input: floats('SCALAR', [0]), output: floats('SCALAR', [0]) }];
      json.animations = [{ samplers, channels: Array(300).fill({ sampler: 0, target: { node: 0, path: 'weights' } }) }];
    });
    await expect(load('a.glb', bytes)).rejects.toThrow('animation tracks are over the limit');
  });

  it('goes by the size of a zip, not of the padded model in it', async () => {
    const bytes = glb(({ json, primitive, shorts }) => {
      primitive.indices = shorts('SCALAR', Array(30_000).fill(0));
      json.nodes = Array(55).fill({ mesh: 0 });
      json.extras = ' '.repeat(200_000);
    });
    const files = await expandInput([file('a.zip', zip([{ name: 'a.glb', data: bytes }]))]);
    await expect(loadCharacter(files[0], files)).rejects.toThrow(/550,000 triangles .* for so small a file/);
  });

  it("says from a zip's listing that it holds no model, or too much for its size", async () => {
    const huge = (name) => ({ name, data: new Uint8Array(9), size: 200 * 2 ** 20 });
    const files = await expandInput([file('a.zip', zip([huge('a.txt'), huge('b')]))]);
    expect(() => listModels(files)).toThrow('a.zip: no model among 2 files');
    await expect(expandInput([file('a.zip', zip([huge('a.pmx'), huge('b.png')]))])).rejects.toThrow(
      'unpacked bytes are over the limit',
    );
  });
});
