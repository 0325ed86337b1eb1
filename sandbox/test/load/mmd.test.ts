import { PmxReader } from 'babylon-mmd/esm/Loader/Parser/pmxReader';
import { describe, expect, it } from 'vitest';
import { loadMotion } from '../../src/load/index.ts';
import { brokenPromises, expectClose, file, hex, load, png, restPositions, texel } from './helpers.ts';
import { corners, fullPmx, pmd, pmx, vmd } from './mmdFiles.ts';

const textures = [
  file('tex/顔.png', png(1, 1, 1, 1)),
  file('shine.spa', png(2, 2, 2, 2)),
  file('toon.bmp', png(3, 3, 3, 3)),
];
const character = await load('a.pmx', pmx(fullPmx), textures);

describe('PMX', () => {
  it("is tested on files that babylon-mmd's reader also accepts", async () => {
    const parsed = await PmxReader.ParseAsync(pmx(fullPmx).buffer);
    expect([parsed.vertices.length, parsed.morphs.length, parsed.rigidBodies.length]).toEqual([5, 9, 1]);
  });

  it.each([{ utf8: true }, { version: 2 }, { size: 2 }, { size: 4, utf8: true }])(
    'reads the same with %o',
    async (options) => {
      expect(await load('a.pmx', pmx({ ...fullPmx, ...options }), textures)).toEqual(character);
    },
  );

  it('faces +Z with counter-clockwise triangles', () => {
    const { positions, normals, indices } = character.mesh;
    expect([...indices.subarray(0, 3)].flatMap((i) => [...positions.subarray(i * 3, i * 3 + 3)])).toEqual([
      0, 0, 1, 1, 0, 1, 0, 1, 1,
    ]);
    expectClose(normals.subarray(0, 3), [0, 0, 1]);
    expectClose(restPositions(character), positions);
    expect([brokenPromises(character), character.warnings]).toEqual([[], []]);
  });

  it('reads every weight type, and edge scales', () => {
    const { joints, weights, outlineScales } = character.mesh;
    expect([...joints]).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 2, 0, 2, 1, 0, 0, 3, 2, 1, 0]);
    expectClose(weights, [1, 0, 0, 0, 0.25, 0.75, 0, 0, 0.5, 0.25, 0.25, 0, 0.75, 0.25, 0, 0, 0.1, 0.2, 0.3, 0.4]);
    expect([...outlineScales]).toEqual([1, 0.5, 1, 1, 1]);
  });

  it('gives materials the colour that MMD shows, with their toon, sphere and edge', () => {
    const [face, hair] = character.materials;
    expect(face).toMatchObject({ name: '顔', otherNames: ['face'], baseColor: [1, 1, 1, 1], alphaMode: 'auto' });
    expect([face.doubleSided, face.outlineScale, hair.doubleSided, hair.outlineScale]).toEqual([true, 0.5, false, 0]);
    expectClose(face.shadeColor, [0.913, 0.753, 0.753], 2);
    expectClose(hair.baseColor, [0.216, 0, 1, 0.5], 2);
    expect([texel(character, 0), texel(character, 1, 'matcap'), texel(character, 1, 'toon')].map(([r]) => r)).toEqual([
      1, 2, 3,
    ]);
    expect(hair).toMatchObject({ matcapMode: 'add', maps: { toon: { wrapV: 'clamp' } } });
  });

  it('reads bones, inheritance and IK, mirrored', () => {
    const { bones, humanoid } = character.skeleton;
    expect(bones[1]).toMatchObject({ parent: 0, translation: [1, 2, -2] });
    expect(bones[2]).toMatchObject({ layer: 2, inherit: { bone: 1, ratio: -0.5, rotation: true, translation: false } });
    expect(bones[3].ik).toMatchObject({ effector: 1, iterations: 256, maxStep: 2 });
    const { min, max } = bones[3].ik.links[0].limits;
    expectClose([...min, ...max], [0.1, -0.3, -0.4, 3, 0.2, 0.5]);
    expect(humanoid).toEqual({ head: 1 });
  });

  it('reads every morph type', () => {
    const [shape, uv, nod, fade, blush, group, flip] = character.morphs;
    expect([...shape.positions.vertices, ...shape.positions.offsets]).toEqual([2, 1, 2, -3]);
    expect([...uv.uvs.vertices, ...uv.uvs.offsets]).toEqual([1, 0.25, 0.5]);
    expectClose([...nod.bones[0].translation, ...nod.bones[0].rotation], [0, 0, -1, -0.6, 0, 0, 0.8]);
    expect(fade.materials).toEqual([0, 1].map((material) => ({ material, multiply: [1, 1, 1, 0], add: [0, 0, 0, 0] })));
    expectClose(blush.materials[0].add, [0, 0.214, 0, 0.5], 3);
    expect([group.group, flip.group]).toEqual([[{ morph: 0, weight: 0.5 }], [{ morph: 1, weight: 0.75 }]]);
    expect(character.expressions).toHaveLength(9);
  });

  it('finds the author in the comment, and shows all of it as the terms', () => {
    expect(character.credits).toEqual({
      title: '見本',
      author: '見本 太郎',
      licence: 'モデル制作：見本 太郎\n再配布禁止',
    });
  });

  it('uses the first extra UV for vertex colours and for a lone sub-texture', async () => {
    const vertices = corners.map((position) => ({ position, extra: [1, 0.5, 0, 0.25] }));
    const materials = [{ flags: 0x20, sphere: 0, sphereMode: 3 }];
    const loaded = await load(
      'a.pmx',
      pmx({ version: 2.1, extraUvs: 1, vertices, materials, textures: ['shine.spa'] }),
      textures,
    );
    expectClose(loaded.mesh.colors.subarray(0, 4), [1, 0.214, 0, 0.25], 3);
    expect([loaded.materials[0].vertexColors, texel(loaded, 0), [...loaded.mesh.uvs]]).toEqual([
      'tint',
      [2, 2, 2, 2],
      [1, 0.5, 1, 0.5, 1, 0.5],
    ]);
  });

  it('loads without bones, and with a cleared texture field', async () => {
    const vertices = corners.map((position) => ({ position, joints: [-1] }));
    const loaded = await load('a.pmx', pmx({ vertices, bones: [], textures: ['tex\\'], materials: [{ texture: 0 }] }));
    expect([brokenPromises(loaded), loaded.warnings]).toEqual([[], []]);
  });

  const claimsVertices = (count) => {
    const bytes = pmx();
    new DataView(bytes.buffer).setUint32(49, count, true);
    return bytes;
  };
  it.each([
    [pmx({ indices: [0, 1, 7] }), 'index out of range: a triangle uses vertex 7 of 3'],
    [pmx({ vertices: corners.map(() => ({ position: [Number.NaN, 0, 0] })) }), 'no finite position'],
    [pmx({ bones: [{ parent: 1 }, { parent: 0 }] }), 'bone cycle'],
    [pmx({ bones: [{ parent: 0, name: 'a\n\x1b[2J' }] }), 'bone cycle: "a  [2J" is its own ancestor'],
    [pmx({ version: 3 }), 'PMX version 3.0 is not supported'],
    [pmx().subarray(0, 200), 'truncated'],
    [claimsVertices(2 ** 31), 'vertices are over the limit of 4,000,000'],
    [claimsVertices(3_000_000), 'too short for the 3,000,000 vertices'],
  ])('refuses bad file %#', async (bytes, cause) => {
    const { message } = await load('models/bad.pmx', bytes).catch((error) => error);
    expect(message).toMatch(/^bad\.pmx: /);
    expect(message).toContain(cause);
  });
});

describe('PMD', async () => {
  const others = [file('肌.bmp', png(1, 1, 1, 1)), file('光.spa', png(2, 2, 2, 2)), file('own.bmp', png(3, 3, 3, 3))];
  const loaded = await load('a.pmd', pmd(), others);

  it('reads vertices, materials, morphs and credits', () => {
    expect([brokenPromises(loaded), loaded.warnings]).toEqual([[], []]);
    expectClose(loaded.mesh.weights.subarray(0, 4), [0.3, 0.7, 0, 0]);
    expect([...loaded.mesh.outlineScales]).toEqual([1, 1, 0]);
    expect(loaded.materials[0]).toMatchObject({ doubleSided: true, outlineScale: 1, matcapMode: 'add' });
    expect([texel(loaded, 0)[0], texel(loaded, 0, 'matcap')[0]]).toEqual([1, 2]);
    expectClose(loaded.materials[0].shadeColor, [0.323, 0.323, 0.323], 3);
    const [{ name, positions }] = loaded.morphs;
    expect([name, ...positions.vertices, ...positions.offsets]).toEqual(['まばたき', 2, 0, 1, -2]);
    expect(loaded.credits.author).toBe('見本太郎');
  });

  it('limits knees, keeps a second chain to one goal, and reads both kinds of following bone', () => {
    const { bones } = loaded.skeleton;
    const { limits } = bones[2].ik.links[0];
    expectClose([limits.min[0], limits.max[0], bones[2].ik.maxStep], [Math.PI / 360, Math.PI, 2]);
    expect(bones[5]).toMatchObject({ parent: 2, translation: [0, 0, 0], ik: bones[2].ik });
    expect([bones[3].inherit, bones[4].inherit]).toMatchObject([
      { bone: 1, ratio: 1 },
      { bone: 1, ratio: -0.5 },
    ]);
  });

  it('uses its own toon list, and texture names in GBK', async () => {
    const bytes = pmd({ toons: { 2: 'own.bmp' }, texture: [...hex('cdb7b7a2'), ...Buffer.from('.png')] });
    const own = await load('a.pmd', bytes, [...others, file('头发.png', png(4, 4, 4, 4))]);
    expect([texel(own, 0)[0], texel(own, 0, 'toon')[0], own.materials[0].shadeColor]).toEqual([4, 3, undefined]);
  });
});

describe('VMD', () => {
  const play = (motion) => loadMotion(file('dance.vmd', vmd(motion)), character);

  it('sorts keys, mirrors them, adds the rest translation and reads the curves', async () => {
    const curves = [0, 1, 2, 3].map((channel) => [1, 2, 3, 4].map((point) => channel * 10 + point));
    const late = { name: '頭', frame: 45, shift: [1, 2, 3], turn: [0, 0.6, 0, 0.8], curves };
    const clip = await play({ bones: [late, { name: '頭', shift: [9, 9, 9] }, { name: '頭' }] });
    const [translation, rotation] = clip.tracks;
    expect(clip).toMatchObject({ name: 'dance', duration: 1.5, warnings: [] });
    expect([translation.target, ...translation.times, ...translation.values]).toEqual([1, 0, 1.5, 1, 2, -2, 2, 4, -5]);
    expectClose(rotation.values, [0, 0, 0, 1, 0, -0.6, 0, 0.8]);
    expectClose(
      [...translation.easings.subarray(12), ...rotation.easings.subarray(4)],
      curves.flat().map((value) => value / 127),
    );
  });

  it('matches names that are cut off, half-width or in GBK', async () => {
    const clip = await play({ bones: [{ name: '左ひざとても長い名前' }, { name: '左足IK' }, { name: hex('ee5e') }] });
    expect(clip.tracks.map(({ target }) => target)).toEqual([2, 2, 3, 3, 1, 1]);
  });

  it('reads morphs and IK switches, and says what the model lacks', async () => {
    const clip = await play({
      morphs: [
        ['あ', 30, 0.5],
        ['い', 0, 1],
      ],
      iks: [
        ['左足ＩＫ', 0, 1],
        ['左足ＩＫ', 60, 0],
      ],
      cameras: 1,
    });
    const summary = clip.tracks.map(({ property, target, interpolation, values }) => [
      property,
      target,
      interpolation,
      ...values,
    ]);
    expect(summary).toEqual([
      ['weight', 0, 'linear', 0.5],
      ['ikEnabled', 3, 'step', 1, 0],
    ]);
    expect(clip.warnings).toEqual(['dance.vmd: the model lacks 1 of its morphs: "い"']);
  });

  it('says why a motion cannot play', async () => {
    await expect(play({ bones: [{ name: '尻尾' }] })).rejects.toThrow(/^dance\.vmd: none of its bones.*"尻尾".*a\.pmx/);
    await expect(play({ cameras: 2 })).rejects.toThrow('only the camera');
    await expect(loadMotion(file('a.vmd', pmx()), character)).rejects.toThrow(
      'a.vmd: it is a PMX model, not a VMD motion',
    );
    const cut = vmd({ bones: [{ name: '頭' }] }).subarray(0, 100);
    await expect(loadMotion(file('a.vmd', cut), character)).rejects.toThrow('truncated');
  });
});
