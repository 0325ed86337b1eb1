import { readFloats } from '@celkit/gltf-io';
import { describe, expect, it } from 'vitest';
import { file, png } from '../load/helpers.ts';
import { fullPmx, pmx, vmd } from '../load/mmdFiles.ts';
import { differences, largestDifference, posed } from './compare.ts';
import { complaintsAbout, edited, open, plain, trip } from './trip.ts';

describe('a PMX as GLB', async () => {
  const others = [
    file('Tex/顔.png', png(9, 8, 7, 255)),
    file('shine.spa', png(1, 2, 3, 0)),
    file('toon.bmp', png(90, 80, 70, 255)),
  ];
  const { bytes, json, before, after } = await trip(pmx(fullPmx), { path: 'sample.pmx', others });

  it('is valid, and reopens the same with no warning', async () => {
    expect(await complaintsAbout(bytes)).toEqual([]);
    expect(after.source.stored?.prepared).toBeDefined();
    expect(after.source.warnings).toEqual([]);
    expect(differences(before.prepared, after.prepared)).toEqual([]);
  });

  it.each(['あ', 'uv', 'nod', 'fade', 'blush', 'group', 'flip'])('keeps the morph %s', (name) => {
    const [a, b] = [before, after].map(({ prepared }) => posed(prepared, undefined, 0, name));
    expect(a).not.toEqual(posed(before.prepared));
    for (const key in a) expect(largestDifference(a[key], b[key])).toBeLessThan(1e-4);
  });

  it('keeps its terms where any reader finds them', () => {
    expect(json.asset.copyright).toBe('モデル制作：見本 太郎\n再配布禁止');
  });

  it('gives other readers a group of morphs as one target', async () => {
    const { prepared } = await open(await plain(bytes));
    const moved = (each) =>
      largestDifference(posed(each).positions, posed(each, undefined, 0, 'group').positions) / each.bounds.max[1];
    expect(moved(prepared)).toBeGreaterThan(0.1);
    expect(moved(prepared)).toBeCloseTo(moved(before.prepared), 4);
  });

  it('exports again the same, and stops growing', async () => {
    const second = await trip(bytes);
    expect(differences(before.prepared, second.after.prepared)).toEqual([]);
    expect((await trip(second.bytes)).bytes.length).toBe(second.bytes.length);
  });
});

describe('a motion', async () => {
  const height = (y) => [0, y, 0];
  const leg = pmx({
    vertices: [
      { position: [0, 20, 0], joints: [0] },
      { position: [1, 10, -0.1], joints: [2] },
      { position: [0, 0, 0], joints: [3] },
      { position: [3, 10, 0], joints: [5] },
      { position: [2, 9, 0], type: 3, joints: [1, 2], weights: [0.5] },
    ],
    indices: [0, 1, 2, 1, 3, 4],
    materials: [{ count: 6 }],
    bones: [
      { name: 'センター', position: height(20) },
      { name: '左足', position: height(20), parent: 0 },
      { name: '左ひざ', position: [0, 10, -0.1], parent: 1 },
      { name: '左足首', position: height(0), parent: 2 },
      {
        name: '左足ＩＫ',
        ik: { effector: 3, iterations: 40, links: [{ bone: 2, limits: [-3.1, 0, 0, -0.01, 0, 0] }, { bone: 1 }] },
      },
      { name: 'follower', position: [0, 10, 3], parent: 1, layer: 1, inherit: [2, 0.5] },
    ],
    morphs: [{ name: 'あ', type: 1, items: [[0, 2, 0, 0]] }],
  });
  const motion = vmd({
    bones: [
      { name: 'センター', shift: height(-1) },
      { name: 'センター', frame: 30, shift: height(-7), curves: Array(4).fill([100, 0, 30, 127]) },
    ],
    morphs: [
      ['あ', 0, 0],
      ['あ', 20, 1],
    ],
  });
  const first = await trip(leg, { path: 'leg.pmx', motion });
  const { character } = first.before.prepared;
  const errorOf = (prepared, time) =>
    largestDifference(
      posed(prepared, prepared.character.clips.at(-1), time).positions,
      posed(
        { character: { ...character, skeleton: { ...character.skeleton, spherical: undefined } } },
        character.clips[0],
        time,
      ).positions,
    );

  it.each([0, 0.31, 0.5, 1])('has its IK, inheritance and easing baked for other readers at %s s', async (time) => {
    const { prepared } = await open(await plain(first.bytes));
    expect(prepared.character.skeleton.bones.some(({ ik, inherit }) => ik || inherit)).toBe(false);
    expect(
      largestDifference(posed(prepared).positions, posed(prepared, prepared.character.clips[0], time).positions),
    ).toBeGreaterThan(0.1);
    expect(errorOf(prepared, time)).toBeLessThan(2e-3);
  });

  it('is valid, keeps fewer keys than it sampled, and plays in the sandbox as before', async () => {
    expect(await complaintsAbout(first.bytes)).toEqual([]);
    for (const { input } of first.json.animations[0].samplers)
      expect(readFloats(first.gltf, input, 'SCALAR').length).toBeLessThan(61);
    expect(first.after.source.skeleton.spherical?.vertices).toHaveLength(1);
    expect(differences(first.before.prepared, first.after.prepared)).toEqual([]);
  });

  it('can be added to a file that was exported without it', async () => {
    const second = await trip((await trip(leg, { path: 'leg.pmx' })).bytes, { motion });
    expect(differences(first.before.prepared, second.after.prepared)).toEqual([]);
    expect(errorOf((await open(await plain(second.bytes))).prepared, 0.5)).toBeLessThan(2e-3);
  });

  it('is not solved twice once another tool has edited it', async () => {
    const { source, prepared } = await open(
      await edited(first.bytes, ({ animations: [{ channels }] }) =>
        channels.splice(
          channels.findIndex(({ target }) => target.path === 'weights'),
          1,
        ),
      ),
    );
    expect(source.warnings).toEqual([expect.stringContaining('animations have changed')]);
    expect(errorOf(prepared, 0)).toBeLessThan(2e-3);
  });
});
